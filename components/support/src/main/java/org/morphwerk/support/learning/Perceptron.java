package org.morphwerk.support.learning;

import org.jspecify.annotations.Nullable;

/**
 * A weight for each feature and label, with its average over all steps of training. A feature gets
 * its row when it is first updated, which most never are.
 */
public final class Perceptron {
  private final int labels;
  private final float[] @Nullable [] weights;

  /** Each update times the step at which it was made, from which the average follows. */
  private final double[] @Nullable [] timed;

  private long step = 1;

  public Perceptron(int features, int labels) {
    this.labels = labels;
    weights = new float[features][];
    timed = new double[features][];
  }

  /** Adds a feature's weights to the scores of the labels, which start at an offset. */
  public void addTo(int feature, float[] scores, int offset) {
    float[] row = weights[feature];
    if (row != null) {
      for (int label = 0; label < row.length; label++) {
        scores[offset + label] += row[label];
      }
    }
  }

  public void update(int feature, int label, float amount) {
    if (weights[feature] == null) {
      weights[feature] = new float[labels];
      timed[feature] = new double[labels];
    }
    weights[feature][label] += amount;
    timed[feature][label] += (double) amount * (double) step;
  }

  /** Ends a step, such as a sentence. */
  public void tick() {
    step++;
  }

  /** Returns the current weights of a feature as an array that follows all later updates. */
  public float[] row(int feature) {
    update(feature, 0, 0);
    return weights[feature];
  }

  public float[] average(int feature) {
    float[] average = new float[labels];
    for (int label = 0; weights[feature] != null && label < labels; label++) {
      average[label] = (float) (weights[feature][label] - timed[feature][label] / (double) step);
    }
    return average;
  }

  /** Returns the averages, without those whose magnitude is below {@code least}. */
  public Weights averages(FeatureNumbers numbers, float least) {
    Weights.Builder all = new Weights.Builder(labels);
    long[] hashes = numbers.hashes();
    for (int feature = 0; feature < hashes.length; feature++) {
      if (weights[feature] != null) {
        all.add(hashes[feature], average(feature), least);
      }
    }
    return all.build();
  }
}
