package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Precision and recall, as shares from 0 to 1. */
record Score(double precision, double recall) {
  double f() {
    return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }

  /** Returns precision, recall and F in percent. */
  List<BigDecimal> percentages() {
    return Stream.of(precision, recall, f()).map(Score::percent).toList();
  }

  /**
   * Rounds to two decimals, in two steps so that an exact half such as 65.625 is not short by a
   * bit.
   */
  static BigDecimal percent(double share) {
    return BigDecimal.valueOf(share * 100)
        .setScale(9, RoundingMode.HALF_UP)
        .setScale(2, RoundingMode.HALF_UP);
  }

  static BigDecimal mean(int sum, int count) {
    return BigDecimal.valueOf(sum)
        .divide(BigDecimal.valueOf(Math.max(1, count)), 2, RoundingMode.HALF_UP);
  }
}
