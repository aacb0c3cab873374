package org.morphwerk.evaluation.internal.metrics;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.evaluation.spi.Measure;

/** What a system got right, what it added and what it left out. */
public record Counts(long hits, long insertions, long deletions) {
  static final List<Measure> MEASURES =
      Stream.of("precision", "recall", "f").map(Measure::percentage).toList();

  /** Compares two collections as sets. */
  static Counts of(Collection<?> gold, Collection<?> predicted) {
    Set<?> wanted = new HashSet<>(gold);
    Set<?> given = new HashSet<>(predicted);
    long hits = given.stream().filter(wanted::contains).count();
    return new Counts(hits, given.size() - hits, wanted.size() - hits);
  }

  double[] toArray() {
    return new double[] {(double) hits, (double) insertions, (double) deletions};
  }

  /** Uses a single division of whole numbers, so that equal scores compare as equal. */
  double f() {
    return insertions + deletions == 0
        ? 1
        : 2.0 * (double) hits / (double) (2 * hits + insertions + deletions);
  }

  /** With nothing on one side, the share is 1 only if the other side has nothing either. */
  private double share(long misses) {
    return hits + misses == 0 ? f() : (double) hits / (double) (hits + misses);
  }

  /** Returns precision, recall and F in percent, from sums of {@link #toArray}. */
  static double[] percentages(double[] sums) {
    Counts all = new Counts((long) sums[0], (long) sums[1], (long) sums[2]);
    return percentages(all.share(all.insertions), all.share(all.deletions));
  }

  static double[] percentages(double precision, double recall) {
    double f = precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
    return new double[] {precision * 100, recall * 100, f * 100};
  }

  static double percent(double part, double whole) {
    return whole == 0 ? 0 : part / whole * 100;
  }
}
