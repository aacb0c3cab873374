package org.morphwerk.evaluation.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.PairComparison;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.TextSource;

class CrossValidationTest {
  private static List<WordPair> pairs(String text) {
    return PairFile.read(TextSource.of("p", text, note -> {})).pairs();
  }

  private static final List<WordPair> FORMS =
      IntStream.range(0, 40).mapToObj(i -> new WordPair("w" + i / 2, "f" + i, "")).toList();

  private static CrossValidation<WordPair> split(int seed, Integer... curve) {
    Experiment.DataSet set =
        new Experiment.DataSet(
            "d",
            SourceLocation.NOWHERE,
            null,
            new Experiment.Split(null, 0, 5, seed, true, List.of(curve)),
            null,
            null,
            true,
            false);
    return new CrossValidation<>(set, WordPair::source, "sources", WordPair::reading, note -> {});
  }

  @Test
  void foldsAreEvenKeepAWordsFormsTogetherAndFollowTheSeed() {
    List<CrossValidation.Fold<WordPair>> folds = split(1).folds(FORMS);

    assertThat(folds.stream().flatMap(fold -> fold.test().stream()))
        .containsExactlyInAnyOrderElementsOf(FORMS);
    assertThat(folds)
        .allSatisfy(
            fold -> {
              assertThat(fold.test()).hasSize(8);
              assertThat(fold.train())
                  .hasSize(32)
                  .extracting(WordPair::source)
                  .doesNotContainAnyElementsOf(fold.test().stream().map(WordPair::source).toList());
            })
        .isEqualTo(split(1).folds(FORMS))
        .isNotEqualTo(split(2).folds(FORMS));
  }

  @Test
  void theSubsetsOfACurveAreNestedAndFollowTheSeed() {
    CrossValidation.Fold<WordPair> fold = split(1).folds(FORMS).get(0);
    List<WordPair> few = split(1).subset(fold, 3).train();

    assertThat(few).hasSize(6).isNotEqualTo(split(2).subset(fold, 3).train());
    assertThat(split(1).subset(fold, 7).train())
        .hasSize(14)
        .containsAll(few)
        .isSubsetOf(fold.train());
    assertThat(split(1).subset(fold, 7).test()).isEqualTo(fold.test());
  }

  @Test
  void aCurveEndsWithAllTheTrainingGold() {
    List<Integer> trainedOn = new ArrayList<>();
    Trial trial =
        split(1, 2, 8, 99)
            .run(
                new Experiment.Learner(null, Map.of(), Map.of(), null, null),
                FORMS,
                null,
                folds -> {
                  trainedOn.add(folds.get(0).train().size());
                  return new Trial(new PairComparison());
                });

    assertThat(trainedOn).containsExactly(32, 4, 16);
    assertThat(trial.curve().keySet()).containsExactly(2, 8, 16);
  }

  @Test
  void figuresAreThoseWorkedOutByHand() {
    PairComparison comparison = new PairComparison();
    List<WordPair> gold = pairs("a\tx\na\ty\nb\tz\nc\tz\nd\tw\n");
    Map<String, List<String>> forms =
        Map.of("a", List.of("y"), "b", List.of("q", "z"), "c", List.of("z", "r"));
    comparison.addForms(gold, reading -> forms.getOrDefault(reading, List.of()));
    comparison.addReadings(gold, word -> List.of("c", "a"));
    comparison.addGrammar(
        Map.of("rules", 2, "contexts", 3, "context-length", 7, "exceptions", 1), List.of());
    comparison.addGrammar(
        Map.of("rules", 3, "contexts", 5, "context-length", 13, "exceptions", 0), List.of());
    assertThat(Bench.figures(comparison, "generation")).hasToString("[50.00, 60.00, 40.00]");
    assertThat(Bench.figures(comparison, "recognition")).hasToString("[25.00, 60.00]");
    assertThat(Bench.figures(comparison, "rules")).hasToString("[2.50, 4.00, 2.50, 0.50]");
    assertThat(comparison.wrongWords())
        .containsExactly(List.of("b", "z", "q, z"), List.of("d", "w", ""));
  }

  @Test
  void noHeldOutPairIsLearned(@TempDir Path folder) {
    Bench bench = new Bench(folder).file("p", "go\twent\nbe\tis\ngood\tbetter\nbad\tworse\n");
    Outcome outcome =
        bench
            .run("data: {d: {gold: p, folds: 2}}\nsystems: {s: {train: {}}}\nmetrics: [generation]")
            .rows()
            .get(0)
            .outcome();
    assertThat(outcome.words()).isEqualTo(4);
    assertThat(outcome.wrongWords()).hasSize(4);
  }
}
