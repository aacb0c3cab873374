package org.morphwerk.phrases.internal.written;

import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.FeatureSet;

/**
 * A match that is under way.
 *
 * @param begin the stretch at which it started
 * @param right what its last element shows to the next
 * @param phrase the phrase-wide features so far
 * @param head what was taken as the head, or null if nothing was yet
 * @param cost of the best tiling before it, and of itself
 * @param previous the step before, or null at the start
 * @param option what this step took
 */
record Item(
    int state,
    int begin,
    FeatureSet right,
    FeatureSet phrase,
    @Nullable Option head,
    double cost,
    @Nullable Item previous,
    @Nullable Stretch stretch,
    @Nullable Option option) {
  /** Tells whether all that can follow one can follow the other, to the same effect. */
  boolean goesOnLike(Item other) {
    return right.equals(other.right)
        && phrase.equals(other.phrase)
        && (option == null) == (other.option == null)
        && (head == null
            ? other.head == null
            : other.head != null && head.features().equals(other.head.features()));
  }

  Item in(int otherState) {
    return new Item(otherState, begin, right, phrase, head, cost, previous, stretch, option);
  }
}
