package org.morphwerk.twolevel.internal.learner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.support.Answers;
import org.morphwerk.support.Choices;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.twolevel.internal.compiler.Compilation;
import org.morphwerk.twolevel.internal.compiler.Conflicts;
import org.morphwerk.twolevel.internal.compiler.Warnings;
import org.morphwerk.twolevel.internal.guess.Guesser;
import org.morphwerk.twolevel.internal.model.TagMap;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.internal.pairs.LetterClasses;
import org.morphwerk.twolevel.internal.pairs.PairFile;
import org.morphwerk.twolevel.internal.pairs.SegmentedPair;
import org.morphwerk.twolevel.internal.pairs.WordPair;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/** From word pairs to a grammar, and to its model. */
public final class RuleLearning {
  public static final String LEXC = "lexicon.lexc";
  public static final String TWOLC = "rules.twol";
  public static final String PAIRS = "segmentations.tsv";
  static final int STAGES = 4;

  private final PairFile file;
  private final Method method;
  private final LetterClasses classes;
  private final Progress progress;
  private final Induction induction;

  /** The ways to learn. */
  public enum Method {
    /** Letter classes, listed exceptions, and a ranked choice of affix. */
    RANKED,
    /** The paper's, to the letter. */
    THERON_CLOETE;

    public static Method named(String label, SourceLocation place) {
      List<String> labels = Arrays.stream(values()).map(Method::label).toList();
      if (!labels.contains(label)) {
        throw place.error(Choices.unknown("method", label, labels));
      }
      return values()[labels.indexOf(label)];
    }

    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The paper's measures of a grammar.
   *
   * @param rules one for each special pair
   * @param contexts its simple rules
   * @param contextLength of all contexts together, in pairs
   */
  public record Size(int rules, int contexts, int contextLength, int exceptions) {}

  /**
   * Learns the grammar.
   *
   * @param given letters by the name of their class
   */
  public RuleLearning(PairFile file, Method method, Map<String, String> given, Progress progress) {
    this.file = file;
    this.method = method;
    this.progress = progress;
    classes = new LetterClasses(file.pairs(), given);
    induction = new Induction(file, classes, method == Method.THERON_CLOETE, progress);
  }

  public Size size() {
    List<Rule.Context> contexts =
        induction.rules().stream()
            .flatMap(rule -> Stream.concat(rule.allowed(), rule.exceptions().stream()))
            .toList();
    return new Size(
        induction.rules().size(),
        contexts.size(),
        contexts.stream().mapToInt(Rule.Context::length).sum(),
        (int) induction.entries().stream().filter(Entry::listed).count());
  }

  private List<SegmentedPair> segmented() {
    return induction.entries().stream().map(Entry::segmented).toList();
  }

  /** Returns the texts of the grammar and of the segmented pairs, by the names of their files. */
  public Map<String, String> export() {
    return new TreeMap<>(
        Map.of(
            LEXC, induction.lexc(), TWOLC, induction.twolc(), PAIRS, PairFile.text(segmented())));
  }

  /** Compiles the very text that is exported, and learns to choose affixes for other words. */
  public LearnedModel model() {
    progress.update("compiling", 2, STAGES);
    Compilation.Result compiled =
        new Compilation(Conflicts.USUAL, new Warnings(), Progress.NONE)
            .run(
                List.of(new SourceFile(LEXC, induction.lexc())),
                List.of(new SourceFile(TWOLC, induction.twolc())),
                List.of());
    TwoLevelModel grammar =
        TwoLevelModel.of(compiled.transducer(), compiled.grammar(), TagMap.bundled("unimorph"));
    Function<String, Answers> forms = grammar.newGeneration();
    for (WordPair pair : file.pairs()) {
      if (!forms.apply(pair.reading()).texts().contains(pair.target())) {
        throw SourceLocation.of(file.name())
            .error(
                "lexc cannot spell the pair "
                    + pair
                    + ", which looks like one of its special symbols");
      }
    }
    BitSet vowels = classes.likelyVowels();
    progress.update("learning to choose affixes", 3, STAGES);
    List<SegmentedPair> pairs = segmented();
    Weights weights =
        method == Method.THERON_CLOETE
            ? null
            : Guesser.train(pairs, vowels, LearnedModel.rules(grammar, induction.boundary()));
    return new LearnedModel(grammar, pairs, vowels, induction.boundary(), weights);
  }

  public Map<String, String> provenance() {
    Map<String, String> provenance = new HashMap<>(Map.of("method", method.label()));
    ModelFile.recordInput(provenance, file.name(), PairFile.text(segmented()).getBytes(UTF_8));
    return provenance;
  }
}
