package org.morphwerk.evaluation.internal;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;

/** The boundaries that were hit, inserted and deleted, as Morpho Challenge 2005 counts them. */
record BoundaryCounts(long hits, long insertions, long deletions) {

  static BoundaryCounts of(Comparison comparison) {
    return comparison.pairs().stream()
        .map(BoundaryCounts::of)
        .reduce(new BoundaryCounts(0, 0, 0), BoundaryCounts::plus);
  }

  /**
   * Counts against the alternative with the best F; on a tie the higher precision, then the last.
   */
  static BoundaryCounts of(Comparison.Pair pair) {
    BitSet predicted = pair.predicted().boundaries();
    BoundaryCounts best = null;
    for (Segmentation alternative : pair.gold().alternatives()) {
      BitSet shared = alternative.boundaries();
      int expected = shared.cardinality();
      shared.and(predicted);
      int hits = shared.cardinality();
      BoundaryCounts counts =
          new BoundaryCounts(hits, predicted.cardinality() - hits, expected - hits);
      if (best == null || counts.f() > best.f() || (counts.f() == best.f() && hits >= best.hits)) {
        best = counts;
      }
    }
    return requireNonNull(best);
  }

  private BoundaryCounts plus(BoundaryCounts other) {
    return new BoundaryCounts(
        hits + other.hits, insertions + other.insertions, deletions + other.deletions);
  }

  // One division of whole numbers, so that equal Fs compare as equal.
  private double f() {
    return insertions + deletions == 0
        ? 1
        : 2.0 * (double) hits / (double) (2 * hits + insertions + deletions);
  }

  Score score() {
    return new Score(share(insertions), share(deletions));
  }

  // With no boundary on one side, the share is 1 only if the other side has none either.
  private double share(long misses) {
    return hits + misses == 0 ? f() : (double) hits / (double) (hits + misses);
  }
}
