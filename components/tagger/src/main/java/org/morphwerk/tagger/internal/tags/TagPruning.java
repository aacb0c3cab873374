package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import org.morphwerk.tagger.internal.corpus.Softmax;

/** Keeps the tags that a word may well have, judged out of context. */
final class TagPruning {
  private static final int MOST = 16;

  /** How far a candidate's score may lie below the best. */
  private static final float MARGIN = 7;

  private TagPruning() {}

  /** Returns the best tags by their scores, the best first. */
  static int[] candidates(float[] scores) {
    float least = scores[Softmax.best(scores)] - MARGIN;
    int[] best = new int[MOST];
    int size = 0;
    for (int tag = 0; tag < scores.length; tag++) {
      if (size == MOST ? scores[tag] > scores[best[MOST - 1]] : scores[tag] >= least) {
        size = Math.min(MOST, size + 1);
        int at = size - 1;
        for (; at > 0 && scores[best[at - 1]] < scores[tag]; at--) {
          best[at] = best[at - 1];
        }
        best[at] = tag;
      }
    }
    return Arrays.copyOf(best, size);
  }
}
