package org.morphwerk.segmentation.internal.crf;

/**
 * Sums over all paths of a lattice, by the forward and backward algorithms. Each sum is kept
 * relative to the best path to its place, so that none overflows.
 */
final class Marginals {
  /** A step that scores this far below the best is lost in a float's rounding. */
  private static final float NEGLIGIBLE = -16;

  private final Lattice lattice;
  private final float[] best;
  private final double[] forward;
  private final float[] odds;

  Marginals(Lattice lattice) {
    this.lattice = lattice;
    best = new float[lattice.length + 1];
    lattice.search(best, new int[best.length]);
    forward = new double[best.length];
    odds = new float[lattice.scores.length];
    forward[0] = 1;
    for (int end = 1; end < best.length; end++) {
      for (int begin = 0; begin < end; begin++) {
        float behind = best[begin] + lattice.step(begin, end) - best[end];
        if (behind > NEGLIGIBLE) {
          // StrictMath gives the same model on every machine.
          odds[lattice.morph(begin, end)] = (float) StrictMath.exp(behind);
          forward[end] += forward[begin] * odds[lattice.morph(begin, end)];
        }
      }
    }
  }

  double probability(int[] path) {
    return Math.min(
        1, StrictMath.exp(lattice.score(path) - best[lattice.length]) / forward[lattice.length]);
  }

  /** Returns the probability of each cut and morph, in the places of their scores. */
  float[] probabilities() {
    float[] shares = new float[odds.length];
    double[] backward = new double[best.length];
    backward[lattice.length] = 1 / forward[lattice.length];
    for (int end = lattice.length; end > 0; end--) {
      for (int begin = 0; begin < end; begin++) {
        double rest = odds[lattice.morph(begin, end)] * backward[end];
        backward[begin] += rest;
        shares[lattice.morph(begin, end)] = (float) (forward[begin] * rest);
      }
      shares[Lattice.cut(end)] = end < lattice.length ? (float) (forward[end] * backward[end]) : 0;
    }
    return shares;
  }
}
