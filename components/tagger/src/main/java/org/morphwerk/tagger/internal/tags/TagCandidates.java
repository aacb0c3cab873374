package org.morphwerk.tagger.internal.tags;

import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.words.WordDescription;

/** The tags that a word may have, with all that their scores owe to the word alone. Immutable. */
public final class TagCandidates {
  /** An estimate of the memory that one takes. */
  public static final int BYTES = 500 + 2 * TagNetwork.GATES * Float.BYTES;

  final int[] tags;
  final float[] scores;
  final WordDescription.NeighbourView view;
  final TagNetwork.Projection projection;

  TagCandidates(
      int[] tags,
      float[] scores,
      WordDescription.NeighbourView view,
      TagNetwork.Projection projection) {
    this.tags = tags;
    this.scores = scores;
    this.view = view;
    this.projection = projection;
  }

  public int size() {
    return tags.length;
  }

  public int tag(int index) {
    return tags[index];
  }

  /** Returns how likely each is out of context, which falls from the first to the last. */
  public float[] probabilities() {
    return Softmax.of(scores);
  }
}
