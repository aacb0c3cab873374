package org.morphwerk.evaluation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.Spaces;

/** The ways to score, each with the names of its figures. */
public enum Metric {
  BOUNDARY(Gold.SEGMENTATIONS, "precision recall f"),
  BPR(Gold.SEGMENTATIONS, "precision recall f"),
  COMMA_B0(Gold.SEGMENTATIONS, "precision recall f"),
  COMMA_B1(Gold.SEGMENTATIONS, "precision recall f"),
  EMMA_2(Gold.SEGMENTATIONS, "precision recall f"),
  WORD_PAIRS(Gold.SEGMENTATIONS, "precision recall f"),
  SIGMORPHON(Gold.SEGMENTATIONS, "precision recall f"),
  EDIT_DISTANCE(Gold.SEGMENTATIONS, "distance"),
  COVERAGE(Gold.READINGS, "known"),
  READINGS(Gold.READINGS, "precision recall f missing extra"),
  LEMMAS(Gold.READINGS, "accuracy among-all"),
  CHUNKS(Gold.CHUNKS, "precision recall f"),
  GENERATION(Gold.PAIRS, "accuracy among-all over-generation"),
  RECOGNITION(Gold.PAIRS, "accuracy among-all"),
  RULES(Gold.PAIRS, "rules contexts context-length exceptions");

  /** What a gold standard has. */
  public enum Gold {
    SEGMENTATIONS,
    READINGS,
    CHUNKS,
    PAIRS
  }

  private final Gold gold;
  private final String measures;

  Metric(Gold gold, String measures) {
    this.gold = gold;
    this.measures = measures;
  }

  /** Returns the metric that the user named at a place. */
  public static Metric named(String label, SourceLocation place) {
    return Arrays.stream(values())
        .filter(metric -> metric.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    Choices.unknown(
                        "metric", label, Arrays.stream(values()).map(Metric::label).toList())));
  }

  /** Returns what some metrics score, which must be the same for all. */
  public static Gold gold(List<Metric> metrics, SourceLocation place) {
    List<Gold> kinds = metrics.stream().map(metric -> metric.gold).distinct().toList();
    if (kinds.size() > 1) {
      throw place.error(
          "these metrics need different gold standards: some score "
              + kinds.get(0).name().toLowerCase(Locale.ROOT)
              + ", and some "
              + kinds.get(1).name().toLowerCase(Locale.ROOT));
    }
    return kinds.get(0);
  }

  /** Tells the figures of which less is better. All others are percentages. */
  public static boolean isCost(String measure) {
    return List.of("missing", "extra", "over-generation", "distance").contains(measure)
        || RULES.measures().contains(measure);
  }

  /** Tells whether any of them compares cuts, for which the morphs must spell the word. */
  public static boolean needCuts(List<Metric> metrics) {
    return metrics.contains(BOUNDARY) || metrics.contains(BPR);
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Tells whether its figures come from counts that are summed over the words. Only then does it
   * make sense to resample those: where a word is scored by the other words, one that is drawn
   * twice would be its own perfect partner.
   */
  public boolean addsUp() {
    return !List.of(COMMA_B0, COMMA_B1, EMMA_2, WORD_PAIRS, RULES).contains(this);
  }

  /** Returns the measure by which systems are ranked and compared. */
  public String headline() {
    return measures().contains("f") ? "f" : measures().get(0);
  }

  public List<String> measures() {
    return Spaces.split(measures);
  }
}
