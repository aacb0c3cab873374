package org.morphwerk.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.morphwerk.core.internal.Answers;
import org.morphwerk.core.internal.Progress;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.twolevel.internal.learner.RuleLearning;
import org.morphwerk.twolevel.internal.pairs.PairFile;
import org.morphwerk.twolevel.internal.pairs.WordPair;

class CrossValidationTest {
  private static List<WordPair> pairs(String text) {
    return PairFile.read(TextSource.of("p", text, note -> {})).pairs();
  }

  @Test
  void foldsAreEvenKeepAWordsFormsTogetherAndFollowTheSeed() {
    PairFile file =
        new PairFile(
            "p",
            IntStream.range(0, 40).mapToObj(i -> new WordPair("w" + i / 2, "f" + i, "")).toList(),
            Map.of());
    Function<Long, Map<String, Integer>> folds =
        seed ->
            new CrossValidation(
                    new Experiment.Split(null, 5, seed, false),
                    List.of(),
                    note -> {},
                    Progress.NONE)
                .folds(file);
    assertThat(
            folds.apply(1L).values().stream()
                .collect(Collectors.groupingBy(fold -> fold, Collectors.counting())))
        .isEqualTo(Map.of(0, 4L, 1, 4L, 2, 4L, 3, 4L, 4, 4L));
    assertThat(folds.apply(1L)).isEqualTo(folds.apply(1L)).isNotEqualTo(folds.apply(2L));
  }

  @Test
  void figuresAreThoseWorkedOutByHand() {
    PairComparison comparison = new PairComparison();
    List<WordPair> gold = pairs("a\tx\na\ty\nb\tz\nc\tz\nd\tw\n");
    Map<String, List<String>> forms =
        Map.of("a", List.of("y"), "b", List.of("q", "z"), "c", List.of("z", "r"));
    comparison.addForms(gold, reading -> Answers.of(forms.getOrDefault(reading, List.of())));
    comparison.addReadings(gold, word -> Answers.of(List.of("c", "a")));
    comparison.addGrammar(new RuleLearning.Size(2, 3, 7, 1));
    comparison.addGrammar(new RuleLearning.Size(3, 5, 13, 0));
    assertThat(comparison.figures(Metric.GENERATION)).hasToString("[50.00, 60.00, 40.00]");
    assertThat(comparison.figures(Metric.RECOGNITION)).hasToString("[25.00, 60.00]");
    assertThat(comparison.figures(Metric.RULES)).hasToString("[2.50, 4.00, 2.50, 0.50]");
    assertThat(comparison.wrongWords())
        .containsExactly(List.of("b", "z", "q, z"), List.of("d", "w", ""));
  }

  @Test
  void noHeldOutPairIsLearned() {
    PairFile file =
        new PairFile("p", pairs("go\twent\nbe\tis\ngood\tbetter\nbad\tworse\n"), Map.of());
    Experiment.Run run =
        new Experiment.Run(
            "s", Map.of(), new Experiment.Learned(RuleLearning.Method.RANKED, Map.of()));
    Outcome outcome =
        new CrossValidation(
                new Experiment.Split(null, 2, 1, false), List.of(), note -> {}, Progress.NONE)
            .score(run, file);
    assertThat(outcome.words()).isEqualTo(4);
    assertThat(outcome.wrongWords()).hasSize(4);
  }
}
