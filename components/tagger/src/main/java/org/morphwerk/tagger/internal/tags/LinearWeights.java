package org.morphwerk.tagger.internal.tags;

import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/**
 * The weights of the CRF.
 *
 * @param words of a word's own features, for all parts of tags
 * @param contexts of the features from its neighbours, for the coarse parts
 * @param scalars of hints and transitions
 */
public record LinearWeights(Weights words, Weights contexts, Weights scalars) {
  /** They are stored this many times too large, which makes them more precise. */
  static final float SCALE = 16;

  void write(ModelOutput out) {
    words.write(out);
    contexts.write(out);
    scalars.write(out);
  }

  static LinearWeights read(ModelInput in, TagInventory tags) {
    return new LinearWeights(
        Weights.read(in, tags.partCount()),
        Weights.read(in, tags.coarseCount()),
        Weights.read(in, 1));
  }
}
