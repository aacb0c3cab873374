package org.morphwerk.tagger.internal;

import java.util.BitSet;
import java.util.Optional;
import org.morphwerk.core.Features;
import org.morphwerk.core.text.Tags;
import org.morphwerk.tagger.internal.corpus.MorphTag;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/** Finds the tags of a treebank that fit what a word was given. */
final class AllowedTags {
  private AllowedTags() {}

  /** Returns the tags that agree with the most that is given, the part of speech above all. */
  static BitSet of(Tags given, TagInventory tags) {
    BitSet allowed = new BitSet();
    Features features = given.features();
    int best = 0;
    for (int tag = 0; tag < tags.size(); tag++) {
      MorphTag own = tags.get(tag);
      int agreement =
          (given.pos().equals(Optional.of(own.pos())) ? 1 << 20 : 0)
              + (given.xpos().equals(Optional.of(own.xpos())) ? 1 << 10 : 0)
              + (given.featureText().isPresent() ? shared(features, tags.features(tag)) : 0);
      if (agreement > best) {
        allowed.clear();
        best = agreement;
      }
      allowed.set(tag, agreement == best);
    }
    return allowed;
  }

  /** Returns how many values two sets have in common, and one more if they are the same. */
  private static int shared(Features given, Features own) {
    int count = given.equals(own) ? 1 : 0;
    for (String name : given.names()) {
      count += given.values(name).equals(own.values(name)) ? 1 : 0;
    }
    return count;
  }
}
