package org.morphwerk.tagger.internal.tags;

/**
 * The loops of the network. They use whole arrays and one index, since only then does Java 17 turn
 * them into vector instructions.
 */
final class Vectors {
  private Vectors() {}

  /** Adds to a sum each of some rows, from the first given, times its factor. */
  static void addRows(float[] factors, float[][] rows, int first, float[] sum) {
    int i = 0;
    for (; i + 4 <= factors.length; i += 4) {
      addFour(factors, i, rows, first + i, sum);
    }
    for (; i < factors.length; i++) {
      add(factors[i], rows[first + i], sum);
    }
  }

  private static void addFour(float[] factors, int at, float[][] rows, int row, float[] sum) {
    float a = factors[at];
    float b = factors[at + 1];
    float c = factors[at + 2];
    float d = factors[at + 3];
    float[] first = rows[row];
    float[] second = rows[row + 1];
    float[] third = rows[row + 2];
    float[] fourth = rows[row + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }

  static void add(float factor, float[] row, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /** Returns the product of a vector, whose length is a multiple of 4, and a part of another. */
  static float dot(float[] one, float[] other, int from) {
    // Four sums need not wait for one another.
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < one.length; i += 4) {
      a += one[i] * other[from + i];
      b += one[i + 1] * other[from + i + 1];
      c += one[i + 2] * other[from + i + 2];
      d += one[i + 3] * other[from + i + 3];
    }
    return a + b + c + d;
  }

  static void multiply(float[] factors, float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }

  /** Squashes values to between -1 and 1, much as tanh does but far faster. */
  static void squash(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= (float) Math.sqrt(1 + values[i] * values[i]);
    }
  }

  /** Multiplies gradients by the derivative of {@link #squash}, given its results. */
  static void unsquash(float[] results, float[] gradients) {
    for (int i = 0; i < gradients.length; i++) {
      float rest = Math.abs(1 - results[i] * results[i]);
      gradients[i] *= rest * (float) Math.sqrt(rest);
    }
  }
}
