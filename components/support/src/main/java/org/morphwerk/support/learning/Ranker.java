package org.morphwerk.support.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Learns to choose among candidates, by a log-linear model and AdaGrad. A question may have several
 * right candidates, whose probabilities add up.
 */
public final class Ranker {
  private static final int EPOCHS = 10;

  /** A few questions need more rounds before their weights have grown. */
  private static final int LEAST_STEPS = 3000;

  private static final float RATE = 0.08f;

  /** The share of a question's features that is hidden at each step, against learning by heart. */
  private static final float DROPOUT = 0.25f;

  private static final float LEAST_WEIGHT = 0.02f;

  private final FeatureNumbers numbers = new FeatureNumbers();

  /** The numbers of each candidate's features, and which candidates are right. */
  public record Question(List<int[]> candidates, BitSet right) {}

  /** Lets features have weights. Those of right candidates are few, and enough. */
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
    float[] weights = new float[numbers.size()];
    float[] squares = new float[numbers.size()];
    float[] gradient = new float[numbers.size()];
    Random random = new Random(1);
    int epochs = Math.max(EPOCHS, LEAST_STEPS / Math.max(50, questions.size()));
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(questions, random);
      for (Question question : questions) {
        addGradient(question, weights, random.nextInt() | 1, gradient);
        for (int[] candidate : question.candidates) {
          for (int feature : candidate) {
            float slope = gradient[feature];
            if (slope != 0) {
              gradient[feature] = 0;
              squares[feature] += slope * slope;
              weights[feature] += RATE * slope / (float) Math.sqrt(squares[feature] + 0.1f);
            }
          }
        }
      }
    }
    Weights.Builder all = new Weights.Builder(1);
    long[] hashes = numbers.hashes();
    for (int feature = 0; feature < hashes.length; feature++) {
      all.add(hashes[feature], new float[] {weights[feature] * (1 - DROPOUT)}, LEAST_WEIGHT);
    }
    return all.build();
  }

  private static boolean isShown(int feature, int salt) {
    return (((feature + 1) * salt) >>> 16) >= DROPOUT * (1 << 16);
  }

  private static void addGradient(Question question, float[] weights, int salt, float[] gradient) {
    float[] scores = new float[question.candidates.size()];
    for (int i = 0; i < scores.length; i++) {
      for (int feature : question.candidates.get(i)) {
        scores[i] += isShown(feature, salt) ? weights[feature] : 0;
      }
    }
    double[] chances = probabilities(scores);
    double right = question.right.stream().mapToDouble(i -> chances[i]).sum() + Double.MIN_NORMAL;
    for (int i = 0; i < scores.length; i++) {
      float slope = (float) ((question.right.get(i) ? chances[i] / right : 0) - chances[i]);
      if (Math.abs(slope) > 1e-4) {
        for (int feature : question.candidates.get(i)) {
          gradient[feature] += isShown(feature, salt) ? slope : 0;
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
      // The strict function gives the same model on every machine.
      chances[i] = StrictMath.exp(scores[i] - best);
      sum += chances[i];
    }
    for (int i = 0; i < scores.length; i++) {
      chances[i] /= sum;
    }
    return chances;
  }
}
