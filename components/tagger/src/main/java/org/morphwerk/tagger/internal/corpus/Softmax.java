package org.morphwerk.tagger.internal.corpus;

/** Turns scores into probabilities, quickly and with the same bits on every machine. */
public final class Softmax {
  private Softmax() {}

  /** Returns e to a power, to five digits. Powers beyond 80 either way count as 80. */
  public static float exp(float power) {
    float binary = (power < -80 ? -80 : power > 80 ? 80 : power) * 1.442695f;
    int whole = (int) (binary + 127.5f);
    float rest = (binary - (whole - 127)) * 0.6931472f;
    float sum = 1 + rest * (1 + rest * (0.5f + rest * (1 / 6f + rest * (1 / 24f + rest / 120))));
    return sum * Float.intBitsToFloat(whole << 23);
  }

  /** Returns the index of the first largest value. */
  public static int best(float[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Returns the probabilities of scores. */
  public static float[] of(float[] scores) {
    float best = scores[best(scores)];
    float[] values = new float[scores.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = scores[i] < best - 20 ? 2e-9f : exp(scores[i] - best);
    }
    normalize(values);
    return values;
  }

  /** Scales values so that they add up to 1. */
  public static void normalize(float[] values) {
    float sum = Float.MIN_NORMAL;
    for (float value : values) {
      sum += value;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
  }
}
