package org.morphwerk.evaluation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.TextSource;

class BoundaryMetricTest {
  private static Comparison compare(String gold, String predicted, boolean skipMissing) {
    return Comparison.of(
        SegmentationFile.readGold(TextSource.of("gold", gold, warning -> {}), true),
        SegmentationFile.readPredictions(TextSource.of("mine", predicted, warning -> {}), true),
        skipMissing,
        "--skip");
  }

  @Test
  void sumsHitsInsertionsAndDeletionsOverWords() {
    Comparison comparison =
        compare("abcd\ta b cd\nef\tef\nghi\tg h i", "abcd\ta bc d\nef\te f\nghi\tghi", false);

    assertThat(comparison.boundaries()).isEqualTo(new Counts(1, 2, 3));
    assertThat(comparison.figures(Metric.BOUNDARY)).hasToString("[33.33, 25.00, 28.57]");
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
    assertThat(compare("abcde\t" + gold, "abcde\t" + predicted, false).boundaries())
        .isEqualTo(new Counts(hits, insertions, deletions));
  }

  @Test
  void cuttingNothingScoresNothing() {
    assertThat(compare("ab\ta b", "ab\tab", false).figures(Metric.BOUNDARY))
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
