package org.morphwerk.tagger.internal.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the forward-backward algorithm with a sum over all paths. */
class TagLatticeTest {
  @Test
  void theMarginalsAreThoseOfAllPaths() {
    Random random = new Random(1);
    TagLattice.Transitions transitions = (left, right) -> 1 + (left * 7 + right * 3) % 5;
    for (int trial = 0; trial < 200; trial++) {
      int[][] candidates = new int[1 + random.nextInt(5)][];
      float[][] scores = new float[candidates.length][];
      double[][] sums = new double[candidates.length][];
      int paths = 1;
      for (int at = 0; at < candidates.length; at++) {
        candidates[at] = random.ints(1 + random.nextInt(3), 0, 9).toArray();
        scores[at] = new float[candidates[at].length];
        sums[at] = new double[candidates[at].length];
        for (int i = 0; i < scores[at].length; i++) {
          scores[at][i] = 6 * random.nextFloat();
        }
        paths *= candidates[at].length;
      }
      for (int path = 0; path < paths; path++) {
        addPath(path, candidates, scores, transitions, sums);
      }
      TagLattice lattice = new TagLattice(candidates, scores, transitions, 0);
      for (int at = 0; at < candidates.length; at++) {
        double total = Arrays.stream(sums[at]).sum();
        double[] ofPairs = new double[candidates[at].length];
        if (at > 0) {
          lattice.forEachPair(at, (left, right, probability) -> ofPairs[right] += probability);
        }
        for (int i = 0; i < ofPairs.length; i++) {
          assertThat((double) lattice.marginals(at)[i])
              .isCloseTo(sums[at][i] / total, within(1e-4));
          assertThat(ofPairs[i]).isCloseTo(at > 0 ? sums[at][i] / total : 0, within(1e-4));
        }
      }
    }
  }

  private static void addPath(
      int path,
      int[][] candidates,
      float[][] scores,
      TagLattice.Transitions transitions,
      double[][] sums) {
    int[] chosen = new int[candidates.length];
    double weight = 1;
    for (int at = 0, rest = path; at < chosen.length; rest /= candidates[at++].length) {
      chosen[at] = rest % candidates[at].length;
      weight *= Math.exp(scores[at][chosen[at]]);
      weight *=
          at == 0
              ? 1
              : transitions.factor(candidates[at - 1][chosen[at - 1]], candidates[at][chosen[at]]);
    }
    for (int at = 0; at < chosen.length; at++) {
      sums[at][chosen[at]] += weight;
    }
  }
}
