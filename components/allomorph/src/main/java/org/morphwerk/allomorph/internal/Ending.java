package org.morphwerk.allomorph.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;

/**
 * An ending of an allomorph: the suffixes, if any, that the rules add to a stem, and the features
 * of the result.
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
