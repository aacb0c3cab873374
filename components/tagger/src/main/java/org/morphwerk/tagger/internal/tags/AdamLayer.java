package org.morphwerk.tagger.internal.tags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A layer of the network during training by Adam (Kingma and Ba 2015). */
final class AdamLayer {
  private static final float DECAY = 0.02f;

  /** A row for each input, and then the bias. */
  private final float[][] rows;

  /** The same weights by output, without the bias, for the backward pass. */
  private final float[][] columns;

  private final float[][] means;
  private final float[][] squares;
  private final List<float[]> inputs = new ArrayList<>();
  private final List<float[]> gradients = new ArrayList<>();
  private float meanBias = 1;
  private float squareBias = 1;

  AdamLayer(int rowCount, int width, Random random) {
    rows = new float[rowCount][width];
    columns = new float[width][rowCount - 1];
    means = new float[rowCount][width];
    squares = new float[rowCount][width];
    float range = (float) Math.sqrt(6.0 / (rowCount + width));
    for (int row = 0; row < rowCount - 1; row++) {
      for (int i = 0; i < width; i++) {
        rows[row][i] = (2 * random.nextFloat() - 1) * range;
      }
    }
    transpose();
  }

  float[][] rows() {
    return rows;
  }

  float[] forward(float[] input) {
    float[] output = rows[rows.length - 1].clone();
    Vectors.addRows(input, rows, 0, output);
    return output;
  }

  /** Keeps the gradient of an output for {@link #update}, and returns that of its input. */
  float[] backward(float[] input, float[] gradient) {
    inputs.add(input);
    gradients.add(gradient);
    float[] result = new float[input.length];
    Vectors.addRows(gradient, columns, 0, result);
    return result;
  }

  void update(float rate) {
    meanBias *= 0.9f;
    squareBias *= 0.99f;
    meanBias = meanBias < 1e-9f ? 0 : meanBias;
    squareBias = squareBias < 1e-9f ? 0 : squareBias;
    float step = rate * (float) Math.sqrt(1 - squareBias) / (1 - meanBias);
    float[][] batch = gradients.toArray(float[][]::new);
    float[][] given = inputs.toArray(float[][]::new);
    float[] factors = new float[batch.length];
    float[] gradient = new float[columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < factors.length; i++) {
        factors[i] = row == rows.length - 1 ? 1 : given[i][row];
      }
      // Not zero, so that the averages never decay to denormal numbers, which are very slow.
      Arrays.fill(gradient, 1e-12f);
      Vectors.addRows(factors, batch, 0, gradient);
      average(gradient, means[row], squares[row]);
      move(rows[row], means[row], squares[row], step, 1 - rate * DECAY);
    }
    inputs.clear();
    gradients.clear();
    transpose();
  }

  private static void average(float[] gradient, float[] mean, float[] square) {
    for (int i = 0; i < gradient.length; i++) {
      mean[i] = 0.9f * mean[i] + 0.1f * gradient[i];
      square[i] = 0.99f * square[i] + 0.01f * gradient[i] * gradient[i];
    }
  }

  private static void move(float[] row, float[] mean, float[] square, float step, float kept) {
    for (int i = 0; i < row.length; i++) {
      row[i] = row[i] * kept - step * mean[i] / (float) Math.sqrt(square[i] + 1e-8f);
    }
  }

  private void transpose() {
    for (int i = 0; i < columns.length; i++) {
      float[] column = columns[i];
      for (int row = 0; row < column.length; row++) {
        column[row] = rows[row][i];
      }
    }
  }
}
