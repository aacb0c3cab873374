package org.morphwerk.rulelearning.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.morphwerk.core.Progress;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.support.Choices;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.twolevel.support.LearnedGrammar;

/** From word pairs to a grammar, and to its model. */
public final class RuleLearning {
  public static final String LEXC = LearnedGrammar.LEXC;
  public static final String TWOLC = LearnedGrammar.TWOLC;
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
    List<LearnedRule.Context> contexts =
        induction.rules().stream()
            .flatMap(rule -> Stream.concat(rule.allowed(), rule.exceptions().stream()))
            .toList();
    return new Size(
        induction.rules().size(),
        contexts.size(),
        contexts.stream().mapToInt(LearnedRule.Context::length).sum(),
        (int) induction.entries().stream().filter(GrammarEntry::listed).count());
  }

  private String segmentations() {
    Map<WordPair, LexicalForm> morphs = new HashMap<>();
    induction.entries().forEach(entry -> morphs.put(entry.pair(), entry.morphs()));
    return new PairFile(file.name(), file.pairs(), morphs).text();
  }

  /** Returns the texts of the grammar and of the segmented pairs, by the names of their files. */
  public Map<String, String> export() {
    return new TreeMap<>(
        Map.of(LEXC, induction.lexc(), TWOLC, induction.twolc(), PAIRS, segmentations()));
  }

  /** Compiles the very text that is exported, and learns to choose affixes for other words. */
  public BuiltModel model() {
    progress.update("compiling", 2, STAGES);
    LearnedGrammar grammar = new LearnedGrammar(induction.lexc(), induction.twolc());
    for (WordPair pair : file.pairs()) {
      if (!grammar.generator().generate(pair.reading()).contains(pair.target())) {
        throw SourceLocation.of(file.name())
            .error(
                "lexc cannot spell the pair "
                    + pair
                    + ", which looks like one of its special symbols");
      }
    }
    progress.update("learning to choose affixes", 3, STAGES);
    Map<String, String> provenance = new HashMap<>(Map.of("method", method.label()));
    ModelFile.recordInput(provenance, file.name(), segmentations().getBytes(UTF_8));
    return grammar.build(
        induction.entries().stream().map(GrammarEntry::segmented).toList(),
        classes.likelyVowels(),
        induction.boundary(),
        method == Method.RANKED,
        provenance,
        "");
  }
}
