package org.morphwerk.evaluation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.Spaces;

/** The ways to score, each with the names of its figures. */
public enum Metric {
  BOUNDARY(true, "precision recall f"),
  COVERAGE(false, "known"),
  READINGS(false, "precision recall f missing extra"),
  LEMMAS(false, "accuracy among-all");

  private final boolean ofSegmentations;
  private final String measures;

  Metric(boolean ofSegmentations, String measures) {
    this.ofSegmentations = ofSegmentations;
    this.measures = measures;
  }

  /** Returns the metric that the user named at a place. */
  public static Metric named(String label, Place place) {
    return Arrays.stream(values())
        .filter(metric -> metric.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    Choices.unknown(
                        "metric", label, Arrays.stream(values()).map(Metric::label).toList())));
  }

  /** Tells whether some metrics score segmentations or readings. They cannot do both. */
  public static boolean ofSegmentations(List<Metric> metrics, Place place) {
    if (metrics.stream().map(metric -> metric.ofSegmentations).distinct().count() > 1) {
      throw place.error(
          "these metrics need different gold standards: some score segmentations, and some"
              + " readings");
    }
    return metrics.get(0).ofSegmentations;
  }

  /** Tells a count of errors, of which less is better, from a percentage. */
  static boolean isCount(String measure) {
    return measure.equals("missing") || measure.equals("extra");
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> measures() {
    return Spaces.split(measures);
  }
}
