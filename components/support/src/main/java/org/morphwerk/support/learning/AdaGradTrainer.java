package org.morphwerk.support.learning;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Stochastic gradient descent by AdaGrad, with dropout of features. The caller supplies the loss.
 */
public final class AdaGradTrainer {
  /** The share of the features that is hidden at each step, which prevents overfitting. */
  static final float DROPOUT = 0.25f;

  /** Each weight is followed by the sum of its squared gradients, in the same cache line. */
  private final float[] state;

  private final float rate;
  private int salt;

  public AdaGradTrainer(int weights, float rate) {
    state = new float[2 * weights];
    this.rate = rate;
  }

  /** Returns the usual number of epochs, or more if few examples would take too few steps. */
  public static int epochs(int usual, int leastSteps, int examples) {
    return Math.max(usual, leastSteps / Math.max(50, examples));
  }

  /**
   * Trains on shuffled examples, and returns the weights.
   *
   * @param averaged over how many of the last epochs the weights are averaged
   * @param step computes the gradient of an example from {@link #weight}, and calls {@link #update}
   * @param finished is told how many epochs are done
   */
  public <T> float[] train(
      List<T> examples,
      int epochs,
      int averaged,
      Random random,
      Consumer<T> step,
      IntConsumer finished) {
    float[] sums = new float[state.length / 2];
    for (int epoch = 1; epoch <= epochs; epoch++) {
      Collections.shuffle(examples, random);
      for (T example : examples) {
        salt = random.nextInt() | 1;
        step.accept(example);
      }
      for (int i = 0; i < sums.length && epoch > epochs - averaged; i++) {
        sums[i] += weight(i);
      }
      finished.accept(epoch);
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] *= (1 - DROPOUT) / averaged;
    }
    return sums;
  }

  /** Tells whether dropout leaves a feature in the current step. */
  public boolean isShown(int feature) {
    return isShown(feature, salt, DROPOUT);
  }

  /** Does the same for any share of hidden features. An odd random salt picks them. */
  public static boolean isShown(int feature, int salt, float hidden) {
    return (((feature + 1) * salt) >>> 16) >= hidden * (1 << 16);
  }

  public float weight(int index) {
    return state[2 * index];
  }

  /** Moves a weight against the gradient of the loss. */
  public void update(int index, float gradient) {
    update(state, index, gradient);
  }

  /** Does the same in other weights that are laid out as these are. */
  void update(float[] state, int index, float gradient) {
    state[2 * index + 1] += gradient * gradient;
    state[2 * index] -= rate * gradient / (float) Math.sqrt(state[2 * index + 1] + 0.1f);
  }
}
