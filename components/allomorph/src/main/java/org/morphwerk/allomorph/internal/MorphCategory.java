package org.morphwerk.allomorph.internal;

import org.morphwerk.core.MorphKind;
import org.morphwerk.support.features.FeatureSet;

/**
 * A class of morphs that stand in the same places of a word. Each part of speech is one, of roots.
 *
 * @param label in the meta-dictionary
 * @param asNext what a morph's continuation class must allow for one of these to follow it
 */
record MorphCategory(String name, int label, MorphKind kind, FeatureSet asNext) {
  /** Tells whether its morphs make a new lemma that ends with them. */
  boolean isHead() {
    return kind == MorphKind.ROOT || kind == MorphKind.DERIVATIONAL;
  }

  /** Tells whether its morphs, at an edge of the word, are no part of the lemma. */
  boolean isInflection() {
    return kind == MorphKind.INFLECTIONAL || kind == MorphKind.CLITIC;
  }
}
