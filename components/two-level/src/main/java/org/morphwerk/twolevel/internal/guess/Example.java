package org.morphwerk.twolevel.internal.guess;

import java.util.Objects;
import org.morphwerk.twolevel.internal.pairs.SegmentedPair;

/** A pair that was seen, with its recipe. */
record Example(String source, String target, String tags, Recipe recipe) {
  static Example of(SegmentedPair one) {
    return new Example(one.pair().source(), one.pair().target(), one.pair().tags(), Recipe.of(one));
  }

  String core() {
    return Objects.requireNonNullElse(recipe.core(source), source);
  }
}
