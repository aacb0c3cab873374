package org.morphwerk.support.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * Learned weights by the hash of their feature. Immutable.
 *
 * <p>A feature's weights are a run of ints: how many follow, then each as a fixed-point number
 * above the bits of its label.
 */
public final class Weights {
  public static final int MOST_LABELS = 1 << 12;

  private static final int LABEL_BITS = Integer.numberOfTrailingZeros(MOST_LABELS);
  private static final float UNIT = 1f / 64;
  private static final int LARGEST = Integer.MAX_VALUE >> LABEL_BITS;

  private final long[] hashes;
  private final int[] runs;
  private final FeatureNumbers starts = new FeatureNumbers();

  private Weights(long[] hashes, int[] runs) {
    this.hashes = hashes;
    this.runs = runs;
    for (int feature = 0, start = 0; feature < hashes.length; start += runs[start] + 1, feature++) {
      starts.put(hashes[feature], start);
    }
  }

  /**
   * Adds the weights of some features to the scores of the labels, which start at an offset.
   *
   * @param features their hashes, which are overwritten
   */
  public void addTo(long[] features, float[] scores, int offset) {
    // Looking all up first lets the cache misses overlap.
    for (int i = 0; i < features.length; i++) {
      features[i] = starts.find(features[i]);
    }
    for (long start : features) {
      addRun((int) start, scores, offset);
    }
  }

  /** Does the same for the first {@code count} features, each at an offset of its own. */
  public void addTo(long[] features, int[] offsets, int count, float[] scores) {
    for (int i = 0; i < count; i++) {
      features[i] = starts.find(features[i]);
    }
    for (int i = 0; i < count; i++) {
      addRun((int) features[i], scores, offsets[i]);
    }
  }

  private void addRun(int start, float[] scores, int offset) {
    for (int at = start + 1, end = start < 0 ? 0 : at + runs[start]; at < end; at++) {
      scores[offset + (runs[at] & (MOST_LABELS - 1))] += (runs[at] >> LABEL_BITS) * UNIT;
    }
  }

  public void write(ModelOutput out) {
    out.writeLongs(hashes);
    out.writeInts(runs);
  }

  public static Weights read(ModelInput in, int labels) {
    long[] hashes = in.readLongs();
    int[] runs = in.readInts();
    int start = 0;
    for (int feature = 0; feature < hashes.length; feature++) {
      in.require(
          start < runs.length && runs[start] >= 0 && runs[start] < runs.length - start,
          "weights are missing");
      for (int end = start + runs[start++]; start <= end; start++) {
        in.require((runs[start] & (MOST_LABELS - 1)) < labels, "a weight has no label");
      }
    }
    return new Weights(hashes, runs);
  }

  /** Collects the rows of features. */
  public static final class Builder {
    private final LongStream.Builder hashes = LongStream.builder();
    private final IntStream.Builder runs = IntStream.builder();
    private final int[] run;

    public Builder(int labels) {
      run = new int[labels];
    }

    public void add(long hash, float[] row, float least) {
      int size = 0;
      for (int label = 0; label < row.length; label++) {
        if (Math.abs(row[label]) >= Math.max(least, UNIT)) {
          run[size++] =
              Math.max(-LARGEST, Math.min(LARGEST, Math.round(row[label] / UNIT))) << LABEL_BITS
                  | label;
        }
      }
      if (size > 0) {
        hashes.add(hash);
        runs.add(size);
        Arrays.stream(run, 0, size).forEach(runs);
      }
    }

    public Weights build() {
      return new Weights(hashes.build().toArray(), runs.build().toArray());
    }
  }
}
