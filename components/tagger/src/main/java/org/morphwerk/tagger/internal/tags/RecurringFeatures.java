package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import org.morphwerk.support.learning.FeatureNumbers;

/**
 * Numbers the features that occur in two folds or more. One that stays within a few documents would
 * explain their words away, and is of little use on other text.
 */
final class RecurringFeatures {
  private final FeatureNumbers kept = new FeatureNumbers();
  private final boolean keepAll;
  private FeatureNumbers seen = new FeatureNumbers();

  /** The features with lower numbers were seen in earlier folds. */
  private int foldStart;

  RecurringFeatures(boolean keepAll) {
    this.keepAll = keepAll;
  }

  void startFold() {
    foldStart = seen.size();
  }

  void see(long[] features) {
    for (long feature : features) {
      if (keepAll || seen.number(feature) < foldStart) {
        kept.number(feature);
      }
    }
  }

  /** Frees the memory of the other features. */
  void finish() {
    seen = new FeatureNumbers();
  }

  /** Returns the numbers of those features that are kept. */
  int[] numbers(long[] features) {
    int[] numbers = new int[features.length];
    int size = 0;
    for (long feature : features) {
      numbers[size] = kept.find(feature);
      size += numbers[size] < 0 ? 0 : 1;
    }
    return Arrays.copyOf(numbers, size);
  }

  long[] hashes() {
    return kept.hashes();
  }
}
