package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.morphwerk.core.Progress;
import org.morphwerk.support.learning.AdaGradTrainer;
import org.morphwerk.support.learning.Ranker;

/**
 * Learns the weights of cuts and morphs by AdaGrad, so that the gold alternatives of each word
 * together become probable.
 */
final class CutLikelihood {
  private static final int EPOCHS = 12;

  private static final int LEAST_STEPS = 5000;

  private static final float RATE = 0.1f;

  private static final int WIDTH_BITS = 4;
  private static final int WIDEST = (1 << WIDTH_BITS) - 1;

  private final List<Word> words = new ArrayList<>();

  private record Word(int length, int[] features, List<int[]> paths) {}

  /** Packs a run of places in a lattice. */
  static int span(int place, int width) {
    return place << WIDTH_BITS | width;
  }

  /** Adds a word, whose features are pairs of a feature's first weight and its {@link #span}. */
  void add(int length, int[] features, List<int[]> paths) {
    words.add(new Word(length, features, paths));
  }

  /** Learns {@code count} weights. */
  float[] run(int count, Random random, Progress progress) {
    AdaGradTrainer trainer = new AdaGradTrainer(count, RATE);
    int epochs = AdaGradTrainer.epochs(EPOCHS, LEAST_STEPS, words.size());
    return trainer.train(
        words,
        epochs,
        epochs - epochs / 3,
        random,
        word -> learn(word, trainer),
        done -> progress.update("learning where to cut", done, epochs));
  }

  private static void learn(Word word, AdaGradTrainer trainer) {
    int[] shown = new int[word.features.length];
    int size = 0;
    for (int i = 0; i < shown.length; i += 2) {
      shown[size] = word.features[i];
      shown[size + 1] = word.features[i + 1];
      size += trainer.isShown(word.features[i]) ? 2 : 0;
    }
    Lattice lattice = new Lattice(word.length);
    for (int i = 0; i < size; i += 2) {
      for (int k = 0, place = shown[i + 1] >>> WIDTH_BITS; k < (shown[i + 1] & WIDEST); k++) {
        lattice.scores[place + k] += trainer.weight(shown[i] + k);
      }
    }
    float[] excess = excess(lattice, word.paths);
    for (int i = 0; i < size; i += 2) {
      for (int k = 0, place = shown[i + 1] >>> WIDTH_BITS; k < (shown[i + 1] & WIDEST); k++) {
        float slope = excess[place + k];
        if (Math.abs(slope) > 1e-3f) {
          trainer.update(shown[i] + k, slope);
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
