package org.morphwerk.support.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/**
 * Learns to choose among candidates, by a log-linear model and AdaGrad. A question may have several
 * right candidates, whose probabilities add up.
 */
public final class Ranker {
  private static final int EPOCHS = 10;

  private static final int LEAST_STEPS = 3000;

  private static final float RATE = 0.08f;

  private static final float LEAST_WEIGHT = 0.02f;

  private final FeatureNumbers numbers = new FeatureNumbers();

  /** The numbers of each candidate's features, and which candidates are right. */
  public record Question(List<int[]> candidates, BitSet right) {}

  /**
   * Registers features that get weights. It is enough to register those of the right candidates.
   */
  public void admit(long[] features) {
    Arrays.stream(features).forEach(numbers::number);
  }

  /** Makes a question, once all features are admitted. Threads may do so at the same time. */
  public Question question(List<long[]> candidates, BitSet right) {
    List<int[]> numbered = new ArrayList<>();
    for (long[] features : candidates) {
      int[] found = new int[features.length];
      int size = 0;
      for (long feature : features) {
        found[size] = numbers.find(feature);
        size += found[size] < 0 ? 0 : 1;
      }
      numbered.add(Arrays.copyOf(found, size));
    }
    return new Question(numbered, right);
  }

  /** Returns weights with one label. */
  public Weights train(List<Question> given) {
    List<Question> questions = new ArrayList<>(given);
    questions.removeIf(
        one -> one.right.isEmpty() || one.right.cardinality() == one.candidates.size());
    AdaGradTrainer trainer = new AdaGradTrainer(numbers.size(), RATE);
    float[] gradient = new float[numbers.size()];
    int epochs = AdaGradTrainer.epochs(EPOCHS, LEAST_STEPS, questions.size());
    float[] weights =
        trainer.train(
            questions, epochs, 1, new Random(1), one -> learn(one, trainer, gradient), done -> {});
    Weights.Builder all = new Weights.Builder(1);
    long[] hashes = numbers.hashes();
    for (int feature = 0; feature < hashes.length; feature++) {
      all.add(hashes[feature], new float[] {weights[feature]}, LEAST_WEIGHT);
    }
    return all.build();
  }

  /** Takes one step. The gradient is scratch space, which is all zeros before and after. */
  private static void learn(Question question, AdaGradTrainer trainer, float[] gradient) {
    float[] scores = new float[question.candidates.size()];
    for (int i = 0; i < scores.length; i++) {
      for (int feature : question.candidates.get(i)) {
        scores[i] += trainer.isShown(feature) ? trainer.weight(feature) : 0;
      }
    }
    double[] chances = probabilities(scores);
    double right = question.right.stream().mapToDouble(i -> chances[i]).sum() + Double.MIN_NORMAL;
    for (int i = 0; i < scores.length; i++) {
      float slope = (float) ((question.right.get(i) ? chances[i] / right : 0) - chances[i]);
      if (Math.abs(slope) > 1e-4) {
        for (int feature : question.candidates.get(i)) {
          gradient[feature] -= trainer.isShown(feature) ? slope : 0;
        }
      }
    }
    for (int[] candidate : question.candidates) {
      for (int feature : candidate) {
        if (gradient[feature] != 0) {
          trainer.update(feature, gradient[feature]);
          gradient[feature] = 0;
        }
      }
    }
  }

  public static double[] probabilities(float[] scores) {
    float best = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      best = Math.max(best, score);
    }
    double[] chances = new double[scores.length];
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      // StrictMath gives the same model on every machine.
      chances[i] = StrictMath.exp(scores[i] - best);
      sum += chances[i];
    }
    for (int i = 0; i < scores.length; i++) {
      chances[i] /= sum;
    }
    return chances;
  }
}
