package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A system's answers beside a gold standard, as far as reports need to know them. */
public interface Outcome {
  /** Returns how many words were scored. */
  int words();

  /** Returns how many gold words were left out for want of a prediction. */
  int skipped();

  /** Returns a figure for each of the metric's measures. */
  List<BigDecimal> figures(Metric metric);

  /**
   * Returns the same figures for each part of the gold standard that is scored apart, by its name.
   */
  default Map<String, List<BigDecimal>> parts(Metric metric) {
    return Map.of();
  }

  /** Returns the names of the columns of {@link #wrongWords}. */
  List<String> wrongColumns();

  /** Returns a row for each word that the system got wrong. */
  List<List<String>> wrongWords();
}
