package org.morphwerk.tagger.internal.tags;

import java.util.concurrent.atomic.AtomicLongArray;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.RankerExamples;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/** The scores of pairs of neighbouring tags. Immutable, but for a cache that threads share. */
final class TransitionScores implements TagLattice.Transitions {
  private static final int CACHE_BITS = 16;

  private final TagInventory tags;
  private final Weights weights;
  private final float scale;

  /** Each slot has a pair's number above the bits of its factor. */
  private final AtomicLongArray cache = new AtomicLongArray(1 << CACHE_BITS);

  TransitionScores(TagInventory tags, Weights weights, float scale) {
    this.tags = tags;
    this.weights = weights;
    this.scale = scale;
  }

  /** Returns the features of a pair: the tags, their columns, and in which features they agree. */
  static long[] features(TagInventory tags, int left, int right) {
    FeatureList features = new FeatureList();
    long pos = tags.pos(left) * 32L + tags.pos(right);
    features.add(101, left, right);
    features.add(102, pos);
    features.add(103, tags.xpos(left), tags.xpos(right));
    features.add(104, left, tags.pos(right));
    features.add(105, tags.pos(left), right);
    for (int one : tags.values(left)) {
      for (int other : tags.values(right)) {
        if (one >> 16 == other >> 16) {
          features.add(106, pos, one >> 16, one == other ? 1 : 0);
          features.add(107, one, other);
        }
      }
    }
    return features.toArray();
  }

  @Override
  public float factor(int left, int right) {
    int pair = left * tags.size() + right + 1;
    int slot = (pair * 0x9E3779B9) >>> (Integer.SIZE - CACHE_BITS);
    long entry = cache.getOpaque(slot);
    if (entry >> Integer.SIZE != pair) {
      float score = RankerExamples.score(weights, features(tags, left, right));
      entry = (long) pair << Integer.SIZE | Float.floatToRawIntBits(Softmax.exp(scale * score));
      cache.setOpaque(slot, entry);
    }
    return Float.intBitsToFloat((int) entry);
  }
}
