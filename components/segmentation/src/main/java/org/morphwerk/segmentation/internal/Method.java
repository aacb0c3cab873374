package org.morphwerk.segmentation.internal;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.model.ModelOutput;

/** A way to cut words. It sees only the normal form of a word, and no spaces. */
sealed interface Method permits TangMethod, TransitionalMethod {
  /** Returns the name that {@code --method} has for it. */
  String name();

  /** Adds the morphs of a word from left to right, and tells its reasons if they are wanted. */
  void cut(String word, Cuts cuts, @Nullable Explanation explanation);

  /** Tells whether it was trained on a word. */
  boolean knows(String word);

  /** Says in a few words what it has learned. */
  String summary();

  void write(ModelOutput out);
}
