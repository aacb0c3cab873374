package org.morphwerk.phrases.internal.written;

import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.FeatureSet;

/**
 * A partial match of a pattern.
 *
 * @param begin the node at which it started
 * @param right what its last element shows to the next
 * @param phrase the phrase-wide features so far
 * @param head what was taken as the head, or null if nothing was yet
 * @param cost of the best tiling before it, and of itself
 * @param previous the step before, or null at the start
 * @param option what this step took
 */
record ChartItem(
    int state,
    int begin,
    FeatureSet right,
    FeatureSet phrase,
    @Nullable Alternative head,
    double cost,
    @Nullable ChartItem previous,
    @Nullable ParseNode node,
    @Nullable Alternative option) {
  /** Tells whether two items have the same continuations, so that only the cheaper is needed. */
  boolean isEquivalentTo(ChartItem other) {
    return right.equals(other.right)
        && phrase.equals(other.phrase)
        && (option == null) == (other.option == null)
        && (head == null
            ? other.head == null
            : other.head != null && head.features().equals(other.head.features()));
  }

  ChartItem in(int otherState) {
    return new ChartItem(otherState, begin, right, phrase, head, cost, previous, node, option);
  }
}
