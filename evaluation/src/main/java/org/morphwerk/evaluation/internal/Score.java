package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Precision and recall, as shares from 0 to 1. */
public record Score(double precision, double recall) {
  /** The names of the figures, in the order of {@link #percentages}. */
  static final List<String> MEASURES = List.of("precision", "recall", "f");

  public double f() {
    return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }

  /** Returns precision, recall and F in percent, with two decimals. */
  public List<BigDecimal> percentages() {
    // Rounding twice keeps an exact half, such as 65.625, from falling short by the last bit.
    return Stream.of(precision, recall, f())
        .map(
            share ->
                BigDecimal.valueOf(share * 100)
                    .setScale(9, RoundingMode.HALF_UP)
                    .setScale(2, RoundingMode.HALF_UP))
        .toList();
  }
}
