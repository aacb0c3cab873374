package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.morphwerk.core.internal.Answers;
import org.morphwerk.twolevel.internal.learner.RuleLearning;
import org.morphwerk.twolevel.internal.pairs.WordPair;

/** The forms and readings that a system gives, beside word pairs, summed over all folds. */
final class PairComparison implements Outcome {
  private final Tally forms = new Tally();
  private final Tally readings = new Tally();
  private final List<RuleLearning.Size> grammars = new ArrayList<>();

  /** The counts of one direction. */
  private static final class Tally {
    private final List<List<String>> wrong = new ArrayList<>();
    private int asked;
    private int pairs;
    private int found;
    private int answers;

    void add(
        List<WordPair> gold,
        Function<WordPair, String> from,
        Function<WordPair, String> to,
        Function<String, Answers> system) {
      Map<String, List<String>> expected =
          gold.stream()
              .collect(
                  Collectors.groupingBy(
                      from, LinkedHashMap::new, Collectors.mapping(to, Collectors.toList())));
      expected.forEach(
          (question, right) -> {
            List<String> given = system.apply(question).texts();
            asked++;
            pairs += right.size();
            answers += given.size();
            found += (int) given.stream().filter(right::contains).count();
            if (given.isEmpty() || !right.contains(given.get(0))) {
              wrong.add(List.of(question, String.join(", ", right), String.join(", ", given)));
            }
          });
    }

    BigDecimal accuracy() {
      return share(asked - wrong.size(), asked);
    }
  }

  void addForms(List<WordPair> gold, Function<String, Answers> generator) {
    forms.add(gold, WordPair::reading, WordPair::target, generator);
  }

  void addReadings(List<WordPair> gold, Function<String, Answers> analyser) {
    readings.add(gold, WordPair::target, WordPair::reading, analyser);
  }

  void addGrammar(RuleLearning.Size size) {
    grammars.add(size);
  }

  private static BigDecimal share(int part, int whole) {
    return Score.percent(whole == 0 ? 0 : (double) part / whole);
  }

  private int sum(ToIntFunction<RuleLearning.Size> measure) {
    return grammars.stream().mapToInt(measure).sum();
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    return switch (metric) {
      case GENERATION ->
          List.of(
              forms.accuracy(),
              share(forms.found, forms.pairs),
              share(forms.answers - forms.found, forms.answers));
      case RECOGNITION -> List.of(readings.accuracy(), share(readings.found, readings.pairs));
      default ->
          List.of(
              Score.mean(sum(RuleLearning.Size::rules), grammars.size()),
              Score.mean(sum(RuleLearning.Size::contexts), grammars.size()),
              Score.mean(sum(RuleLearning.Size::contextLength), sum(RuleLearning.Size::contexts)),
              Score.mean(sum(RuleLearning.Size::exceptions), grammars.size()));
    };
  }

  @Override
  public int words() {
    return forms.asked;
  }

  @Override
  public int skipped() {
    return 0;
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("reading", "gold", "predicted");
  }

  @Override
  public List<List<String>> wrongWords() {
    return forms.wrong;
  }
}
