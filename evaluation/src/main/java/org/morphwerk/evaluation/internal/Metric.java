package org.morphwerk.evaluation.internal;

import java.util.Arrays;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.Place;

/** The ways to score a comparison. */
public enum Metric {
  BOUNDARY("boundary") {
    @Override
    public Score score(Comparison comparison) {
      return BoundaryCounts.of(comparison).score();
    }
  };

  private final String label;

  Metric(String label) {
    this.label = label;
  }

  /** Returns the metric that the user named at a place. */
  public static Metric named(String label, Place place) {
    return Arrays.stream(values())
        .filter(metric -> metric.label.equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    Choices.unknown(
                        "metric", label, Arrays.stream(values()).map(Metric::label).toList())));
  }

  public String label() {
    return label;
  }

  public abstract Score score(Comparison comparison);
}
