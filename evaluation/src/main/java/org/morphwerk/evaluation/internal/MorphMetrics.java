package org.morphwerk.evaluation.internal;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.core.Segmentation;

/** The metrics that compare each word's morphs with the gold ones, beside {@code boundary}. */
final class MorphMetrics {
  private MorphMetrics() {}

  /** Returns BPR's recall for a word: the best share of its cuts that is found. */
  static double boundaryRecall(List<Segmentation> wanted, List<Segmentation> given) {
    double best = 0;
    for (Segmentation one : wanted) {
      for (Segmentation other : given) {
        BitSet cuts = one.boundaries();
        int all = cuts.cardinality();
        cuts.and(other.boundaries());
        best = Math.max(best, all == 0 ? 1 : (double) cuts.cardinality() / all);
      }
    }
    return best;
  }

  /** Counts as SIGMORPHON 2022 does: the right morphs are the longest common subsequence. */
  static Counts sequence(Segmentation gold, Segmentation predicted) {
    List<String> wanted = gold.morphs();
    int[] row = new int[wanted.size() + 1];
    for (String morph : predicted.morphs()) {
      for (int i = 0, diagonal = 0; i < wanted.size(); i++) {
        int above = row[i + 1];
        row[i + 1] = morph.equals(wanted.get(i)) ? diagonal + 1 : Math.max(above, row[i]);
        diagonal = above;
      }
    }
    int hits = row[wanted.size()];
    return new Counts(hits, predicted.morphs().size() - hits, wanted.size() - hits);
  }
}
