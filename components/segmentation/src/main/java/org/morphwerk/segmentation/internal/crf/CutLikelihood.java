package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.morphwerk.core.Progress;
import org.morphwerk.support.learning.Ranker;

/**
 * Learns the weights of cuts and morphs by AdaGrad, so that the gold alternatives of each word
 * together become probable.
 */
final class CutLikelihood {
  private static final int EPOCHS = 12;

  /** A few words need more rounds before their weights have grown. */
  private static final int LEAST_STEPS = 5000;

  private static final float RATE = 0.1f;

  /** The share of the features that is hidden at each step, against learning by heart. */
  private static final float DROPOUT = 0.25f;

  private static final int WIDTH_BITS = 4;
  private static final int WIDEST = (1 << WIDTH_BITS) - 1;

  private final List<Word> words = new ArrayList<>();

  private record Word(int length, int[] clues, List<int[]> paths) {}

  /** Packs a run of places in a lattice. */
  static int span(int place, int width) {
    return place << WIDTH_BITS | width;
  }

  /** Adds a word, whose clues are pairs of a feature's first weight and its {@link #span}. */
  void add(int length, int[] clues, List<int[]> paths) {
    words.add(new Word(length, clues, paths));
  }

  /** Returns so many weights. */
  float[] run(int count, Random random, Progress progress) {
    // Each weight is followed by the sum of its squared slopes, in the same line of the cache.
    float[] state = new float[2 * count];
    float[] sums = new float[count];
    int epochs = Math.max(EPOCHS, LEAST_STEPS / Math.max(50, words.size()));
    int averaged = 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(words, random);
      words.forEach(word -> learn(word, random.nextInt() | 1, state));
      if (epoch >= epochs / 3) {
        averaged++;
        for (int i = 0; i < count; i++) {
          sums[i] += state[2 * i];
        }
      }
      progress.update("learning where to cut", epoch + 1, epochs);
    }
    for (int i = 0; i < count; i++) {
      sums[i] *= (1 - DROPOUT) / averaged;
    }
    return sums;
  }

  private void learn(Word word, int salt, float[] state) {
    int[] shown = new int[word.clues.length];
    int size = 0;
    for (int i = 0; i < shown.length; i += 2) {
      shown[size] = 2 * word.clues[i];
      shown[size + 1] = word.clues[i + 1];
      size += (((word.clues[i] + 1) * salt) >>> 16) >= DROPOUT * (1 << 16) ? 2 : 0;
    }
    Lattice lattice = new Lattice(word.length);
    for (int i = 0; i < size; i += 2) {
      for (int k = 0, place = shown[i + 1] >>> WIDTH_BITS; k < (shown[i + 1] & WIDEST); k++) {
        lattice.scores[place + k] += state[shown[i] + 2 * k];
      }
    }
    float[] excess = excess(lattice, word.paths);
    for (int i = 0; i < size; i += 2) {
      for (int k = 0, place = shown[i + 1] >>> WIDTH_BITS; k < (shown[i + 1] & WIDEST); k++) {
        float slope = excess[place + k];
        if (Math.abs(slope) > 1e-3f) {
          int at = shown[i] + 2 * k;
          state[at + 1] += slope * slope;
          state[at] -= RATE * slope / (float) Math.sqrt(state[at + 1] + 0.1f);
        }
      }
    }
  }

  /** Returns how much more probable each cut and morph is among all paths than among the gold. */
  private static float[] excess(Lattice lattice, List<int[]> gold) {
    float[] excess = new Marginals(lattice).probabilities();
    float[] scores = new float[gold.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = lattice.score(gold.get(i));
    }
    double[] shares = Ranker.probabilities(scores);
    for (int i = 0; i < shares.length; i++) {
      int begin = 0;
      for (int end : gold.get(i)) {
        excess[lattice.morph(begin, end)] -= (float) shares[i];
        excess[Lattice.cut(begin)] -= begin == 0 ? 0 : (float) shares[i];
        begin = end;
      }
    }
    return excess;
  }
}
