package org.morphwerk.twolevel.internal.guess;

import java.util.Objects;
import org.morphwerk.twolevel.support.SegmentedPair;

/** A pair that was seen, with its recipe. */
record TrainingPair(String source, String target, String tags, Recipe recipe) {
  static TrainingPair of(SegmentedPair one) {
    return new TrainingPair(
        one.pair().source(), one.pair().target(), one.pair().tags(), Recipe.of(one));
  }

  String core() {
    return Objects.requireNonNullElse(recipe.core(source), source);
  }
}
