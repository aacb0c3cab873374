package org.morphwerk.support.learning;

import java.util.Arrays;

/**
 * The weights of features for many labels, during training. A feature gets a weight for a label
 * only once that label's gradient is large, so that memory grows with the data and not with the
 * product of features and labels.
 */
public final class SparseRows {
  private static final int[] NO_LABELS = {};
  private static final float[] NO_WEIGHTS = {};

  /** The gradient from which a missing weight is added. */
  private static final float LARGE = 0.2f;

  private final AdaGradTrainer trainer;
  private final int[][] labels;
  private final float[][] weights;
  private final int[] sizes;

  private final float[] gradient;
  private final int[] touched;
  private final int[] large;
  private final int[] lastSeen;
  private int touchedCount;
  private int visit;

  /** Makes empty rows, which take their learning rate and dropout from a trainer. */
  public SparseRows(int features, int labelCount, AdaGradTrainer trainer) {
    this.trainer = trainer;
    labels = new int[features][];
    weights = new float[features][];
    Arrays.fill(labels, NO_LABELS);
    Arrays.fill(weights, NO_WEIGHTS);
    sizes = new int[features];
    gradient = new float[labelCount];
    touched = new int[labelCount];
    large = new int[labelCount];
    lastSeen = new int[labelCount];
  }

  /** Adds the weights of the features that dropout leaves to the scores of the labels. */
  public void addTo(int[] features, float[] scores) {
    for (int feature : features) {
      if (trainer.isShown(feature)) {
        int[] own = labels[feature];
        float[] row = weights[feature];
        for (int i = 0, size = sizes[feature]; i < size; i++) {
          scores[own[i]] += row[2 * i];
        }
      }
    }
  }

  /** Adds to the gradient of some labels. They ascend, and those beyond the last are ignored. */
  public void addGradient(int[] some, float slope) {
    for (int i = 0; i < some.length && some[i] < gradient.length; i++) {
      if (lastSeen[some[i]] != -1) {
        lastSeen[some[i]] = -1;
        touched[touchedCount++] = some[i];
      }
      gradient[some[i]] += slope;
    }
  }

  /** Moves the weights of some features against the gradient, and clears it. */
  public void update(int[] features) {
    int largeCount = 0;
    for (int i = 0; i < touchedCount; i++) {
      int label = touched[i];
      lastSeen[label] = 0;
      if (Math.abs(gradient[label]) > LARGE) {
        large[largeCount++] = label;
      } else if (Math.abs(gradient[label]) < 1e-3f) {
        gradient[label] = 0;
      }
    }
    for (int i = 0; i < features.length && touchedCount > 0; i++) {
      if (trainer.isShown(features[i])) {
        update(features[i], largeCount);
      }
    }
    for (; touchedCount > 0; touchedCount--) {
      gradient[touched[touchedCount - 1]] = 0;
    }
  }

  private void update(int feature, int largeCount) {
    visit = visit % (Integer.MAX_VALUE - 1) + 1;
    int[] own = labels[feature];
    for (int i = 0, size = sizes[feature]; i < size; i++) {
      if (gradient[own[i]] != 0) {
        trainer.update(weights[feature], i, gradient[own[i]]);
        lastSeen[own[i]] = visit;
      }
    }
    for (int i = 0; i < largeCount; i++) {
      if (lastSeen[large[i]] != visit) {
        int at = sizes[feature]++;
        if (at == labels[feature].length) {
          labels[feature] = Arrays.copyOf(labels[feature], at + at / 2 + 4);
          weights[feature] = Arrays.copyOf(weights[feature], 2 * labels[feature].length);
        }
        labels[feature][at] = large[i];
        trainer.update(weights[feature], at, gradient[large[i]]);
      }
    }
  }

  /**
   * Returns the learned weights under the hashes of their features. A small weight of a frequent
   * feature matters much, so a weight is judged by its size times that of the gradients it has had.
   *
   * @param least how much a weight must matter to be kept
   * @param scale multiplies the weights, so that they are stored more precisely
   */
  public Weights toWeights(long[] hashes, float least, float scale) {
    Weights.Builder all = new Weights.Builder(gradient.length);
    float[] row = new float[gradient.length];
    for (int feature = 0; feature < hashes.length; feature++) {
      if (sizes[feature] > 0) {
        for (int i = 0; i < sizes[feature]; i++) {
          float weight = weights[feature][2 * i] * (1 - AdaGradTrainer.DROPOUT);
          boolean kept = Math.abs(weight) * Math.sqrt(weights[feature][2 * i + 1]) >= least;
          row[labels[feature][i]] = kept ? weight * scale : 0;
        }
        all.add(hashes[feature], row, 0);
        Arrays.fill(row, 0);
      }
    }
    return all.build();
  }
}
