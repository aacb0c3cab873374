package org.morphwerk.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.internal.metrics.Counts;
import org.morphwerk.evaluation.internal.metrics.MorphMetrics;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.TextSource;

class BoundaryMetricTest {
  private static WordComparison compare(String gold, String predicted, boolean skipMissing) {
    return WordComparison.of(
        SegmentationFile.readGold(TextSource.of("gold", gold, warning -> {}), true),
        SegmentationFile.readPredictions(TextSource.of("mine", predicted, warning -> {}), true),
        skipMissing,
        "--skip");
  }

  @Test
  void sumsHitsInsertionsAndDeletionsOverWords() {
    WordComparison comparison =
        compare("abcd\ta b cd\nef\tef\nghi\tg h i", "abcd\ta bc d\nef\te f\nghi\tghi", false);

    assertThat(comparison.pairs())
        .map(MorphMetrics::boundaries)
        .containsExactly(new Counts(1, 1, 1), new Counts(0, 1, 0), new Counts(0, 0, 2));
    assertThat(Bench.figures(comparison, "boundary")).hasToString("[33.33, 25.00, 28.57]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The best F; on a tie the higher precision; then the last.
        "abcde, a b cde, a bcde|a b cde|2|0|0",
        "a b c d e, a bcde|a b cde|2|0|2",
        "abc de, abc d e|a bcde|0|1|2",
        "abcde, a bcde|abcde|0|0|0"
      })
  void choosesAmongAlternatives(
      String gold, String predicted, int hits, int insertions, int deletions) {
    assertThat(
            MorphMetrics.boundaries(
                compare("abcde\t" + gold, "abcde\t" + predicted, false).pairs().get(0)))
        .isEqualTo(new Counts(hits, insertions, deletions));
  }

  @Test
  void cuttingNothingScoresNothing() {
    assertThat(Bench.figures(compare("ab\ta b", "ab\tab", false), "boundary"))
        .hasToString("[0.00, 0.00, 0.00]");
  }

  @Test
  void aMissingPredictionIsRefusedUnlessAllowed() {
    String gold = "ab\ta b\ncd\tc d\nef\te f";

    assertThatThrownBy(() -> compare(gold, "ab\ta b", false))
        .hasMessageStartingWith("gold:2: error: mine has no prediction for 'cd', nor for 1 more");
    assertThat(compare(gold, "ab\ta b", true).skipped()).isEqualTo(2);
    assertThatThrownBy(() -> compare(gold, "xy\tx y", true))
        .hasMessageContaining("nor for any other");
  }
}
