package org.morphwerk.segmentation.internal.crf;

import java.util.Arrays;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.learning.Weights;

/**
 * A buffer of shared features: the hash of each, and the index of the lattice score that it adds
 * to.
 */
final class FeatureBuffer {
  long[] features = new long[8];
  int[] places = new int[features.length];
  int size;

  void add(long template, long value, int place) {
    if (size == features.length) {
      features = Arrays.copyOf(features, size * 6);
      places = Arrays.copyOf(places, size * 6);
    }
    features[size] = FeatureNumbers.join(template, value);
    places[size++] = place;
  }

  /** Adds their weights to the scores, and empties the buffer. */
  void moveTo(float[] scores, Weights weights) {
    weights.addTo(features, places, size, scores);
    size = 0;
  }

  /** Maps a count to one of eight buckets. */
  static int bucket(long count) {
    return count < 3
        ? (int) count
        : count < 5 ? 3 : count < 10 ? 4 : count < 30 ? 5 : count < 200 ? 6 : 7;
  }
}
