package org.morphwerk.allomorph.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;

/**
 * One way for an allomorph to end: the suffixes that the rules put on a stem, perhaps none, and
 * what the whole then is.
 *
 * @param features what it adds to a reading
 * @param right what it shows to the next morph
 * @param pos null for an affix that keeps the part of speech
 */
record Ending(
    String text,
    List<MorphTemplate> pieces,
    FeatureSet features,
    FeatureSet right,
    @Nullable String pos,
    double score) {
  static Ending of(
      String text,
      List<MorphTemplate> pieces,
      FeatureSet features,
      FeatureSet right,
      double score) {
    List<String> pos = features.values(Declarations.POS);
    return new Ending(text, pieces, features, right, pos.isEmpty() ? null : pos.get(0), score);
  }
}
