package org.morphwerk.rulelearning;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.rulelearning.internal.Induction;
import org.morphwerk.rulelearning.internal.LetterClasses;
import org.morphwerk.support.Choices;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.text.TextSource;

/**
 * Learns a two-level grammar from word pairs, as the command {@code train rules} does.
 *
 * <pre>{@code
 * LearnedRules rules = new RuleLearner().learn(Source.of(Path.of("verbs.csv")));
 * Generator verbs = rules.model().load(Generator.class);
 * }</pre>
 *
 * <p>Bad input is an {@link InputException}. A learner is for one thread.
 */
public final class RuleLearner {
  private static final List<String> METHODS = List.of(Induction.RANKED, Induction.THERON_CLOETE);

  private final Map<String, String> classes = new HashMap<>();
  private String method = Induction.RANKED;
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;

  /** Starts with the default method, and with letter classes that are found from the pairs. */
  public RuleLearner() {}

  /** Chooses {@code ranked}, the default, or {@code theron-cloete} for the paper's method alone. */
  public RuleLearner method(String name) {
    if (!METHODS.contains(name)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("method", name, METHODS));
    }
    method = name;
    return this;
  }

  /**
   * Adds a class of letters for the contexts of the ranked method, or replaces {@code Vowel} or
   * {@code Cons}.
   */
  public RuleLearner letterClass(String name, String letters) {
    LetterClasses.check(name, letters, SourceLocation.NOWHERE);
    classes.put(name, letters);
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public RuleLearner listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Sends progress updates to a receiver. */
  public RuleLearner progress(Progress value) {
    progress = requireNonNull(value);
    return this;
  }

  /** Learns from a TSV or CSV table of source, target, and optional tags and segmentation. */
  public LearnedRules learn(Source pairs) {
    PairFile file =
        pairs instanceof PairFile parsed ? parsed : PairFile.read(TextSource.of(pairs, listener));
    LearnedRules rules = new LearnedRules(new Induction(file, classes, method, progress));
    if (file.pairs().size() > 10 && rules.exceptions() == file.pairs().size()) {
      listener.accept(
          SourceLocation.of(file.name())
              .warning(
                  "every pair is an exception, so nothing general was learned; are the columns"
                      + " source, target, tags?"));
    }
    return rules;
  }
}
