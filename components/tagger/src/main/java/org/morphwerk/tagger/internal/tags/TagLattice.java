package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import org.morphwerk.tagger.internal.corpus.Softmax;

/** The forward-backward algorithm over the candidate tags of a sentence's words. */
final class TagLattice {
  private final int[][] candidates;
  private final float[][] emissions;
  private final float[][] factors;
  private final float[][] forward;
  private final float[][] backward;

  /** Gives e to the power of the score of two neighbouring tags. */
  interface Transitions {
    float factor(int left, int right);
  }

  /** Receives the probability of a pair of candidates, by their indices. */
  interface PairAction {
    void accept(int left, int right, float probability);
  }

  /**
   * Runs the algorithm.
   *
   * @param negligible a pair that is less likely than this without its transition counts as neutral
   */
  TagLattice(int[][] candidates, float[][] scores, Transitions transitions, float negligible) {
    this.candidates = candidates;
    int length = candidates.length;
    emissions = new float[length][];
    factors = new float[length][];
    forward = new float[length][];
    backward = new float[length][];
    for (int at = 0; at < length; at++) {
      emissions[at] = Softmax.of(scores[at]);
      forward[at] = at == 0 ? emissions[0] : advance(at, transitions, negligible);
    }
    for (int at = length - 1; at >= 0; at--) {
      float[] sums = new float[candidates[at].length];
      backward[at] = sums;
      if (at == length - 1 || sums.length == 1) {
        Arrays.fill(sums, 1);
        continue;
      }
      for (int right = 0, pair = 0; right < candidates[at + 1].length; right++) {
        float after = emissions[at + 1][right] * backward[at + 1][right];
        for (int left = 0; left < sums.length; left++) {
          sums[left] += factors[at + 1][pair++] * after;
        }
      }
      Softmax.normalize(sums);
    }
  }

  private float[] advance(int at, Transitions transitions, float negligible) {
    int[] before = candidates[at - 1];
    float[] sums = new float[candidates[at].length];
    factors[at] = new float[before.length * sums.length];
    for (int right = 0, pair = 0; right < sums.length; right++) {
      for (int left = 0; left < before.length; left++, pair++) {
        factors[at][pair] =
            forward[at - 1][left] * emissions[at][right] < negligible
                ? 1
                : transitions.factor(before[left], candidates[at][right]);
        sums[right] += forward[at - 1][left] * factors[at][pair];
      }
      sums[right] *= emissions[at][right];
    }
    Softmax.normalize(sums);
    return sums;
  }

  /** Returns the probabilities of a word's candidates. */
  float[] marginals(int at) {
    float[] products = new float[candidates[at].length];
    for (int i = 0; i < products.length; i++) {
      products[i] = forward[at][i] * backward[at][i];
    }
    Softmax.normalize(products);
    return products;
  }

  /** Goes through the pairs of a word's candidates with those of the word before it. */
  void forEachPair(int at, PairAction action) {
    int width = candidates[at - 1].length;
    float[] products = new float[factors[at].length];
    for (int pair = 0; pair < products.length; pair++) {
      products[pair] =
          forward[at - 1][pair % width]
              * factors[at][pair]
              * emissions[at][pair / width]
              * backward[at][pair / width];
    }
    Softmax.normalize(products);
    for (int pair = 0; pair < products.length; pair++) {
      action.accept(pair % width, pair / width, products[pair]);
    }
  }
}
