package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.FeatureNumbers;

/**
 * A vector for each feature of words. A value has four bits, as a multiple of its vector's unit,
 * which costs no accuracy that could be measured. Immutable.
 */
final class FeatureEmbeddings {
  private static final int BYTES = TagNetwork.INPUT / 2;
  private static final int LARGEST = 7;

  /** The units are multiples of this. */
  private static final float STEP = 1f / 256;

  private final long[] hashes;
  private final FeatureNumbers numbers = new FeatureNumbers();

  /** For each feature its unit, and then its values, two to a byte. */
  private final byte[] rows;

  private FeatureEmbeddings(long[] hashes, byte[] rows) {
    this.hashes = hashes;
    this.rows = rows;
    Arrays.stream(hashes).forEach(numbers::number);
  }

  static FeatureEmbeddings of(long[] hashes, float[][] vectors) {
    byte[] rows = new byte[hashes.length * (BYTES + 1)];
    for (int feature = 0, at = 0; feature < vectors.length; feature++) {
      float[] vector = vectors[feature];
      float largest = 0;
      for (float value : vector) {
        largest = Math.max(largest, Math.abs(value));
      }
      int unit = Math.min(255, (int) (largest / LARGEST / STEP) + 1);
      rows[at++] = (byte) unit;
      for (int i = 0; i < BYTES; i++) {
        rows[at++] = (byte) (level(vector[i], unit) << 4 | (level(vector[BYTES + i], unit) & 15));
      }
    }
    return new FeatureEmbeddings(hashes, rows);
  }

  private static int level(float value, int unit) {
    return Math.max(-LARGEST, Math.min(LARGEST, Math.round(value / (unit * STEP))));
  }

  /** Returns the factor of the sum of so many embeddings. */
  static float scale(int features) {
    return 1 / (float) Math.sqrt(features + 4);
  }

  /** Returns the scaled sum of the vectors of those features that have one. */
  float[] sum(long[] features) {
    int[] starts = new int[features.length];
    int found = 0;
    for (long feature : features) {
      starts[found] = numbers.find(feature) * (BYTES + 1);
      found += starts[found] < 0 ? 0 : 1;
    }
    int[] sums = new int[TagNetwork.INPUT];
    for (int feature = 0; feature < found; feature++) {
      int start = starts[feature] + 1;
      int unit = Byte.toUnsignedInt(rows[start - 1]);
      for (int i = 0; i < BYTES; i++) {
        sums[i] += unit * (rows[start + i] >> 4);
        sums[BYTES + i] += unit * (rows[start + i] << 28 >> 28);
      }
    }
    float[] input = new float[sums.length];
    float factor = STEP * scale(found);
    for (int i = 0; i < input.length; i++) {
      input[i] = sums[i] * factor;
    }
    return input;
  }

  void write(ModelOutput out) {
    out.writeLongs(hashes);
    out.writeBytes(rows);
  }

  static FeatureEmbeddings read(ModelInput in) {
    long[] hashes = in.readLongs();
    byte[] rows = in.readBytes();
    in.require(rows.length == (long) hashes.length * (BYTES + 1), "embeddings are missing");
    return new FeatureEmbeddings(hashes, rows);
  }
}
