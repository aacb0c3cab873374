package org.morphwerk.multitape.internal.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.features.FeatureSet;

/**
 * A morpheme as the lexicon has it.
 *
 * @param number its place in the lexicon, by which readings are ranked
 * @param lemma what it adds to the word's lemma, or empty
 */
public record LexicalEntry(
    int number,
    int tape,
    String form,
    List<Integer> symbols,
    String category,
    MorphKind kind,
    FeatureSet features,
    String lemma,
    String gloss) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LexicalEntry entry && entry.number == number;
  }

  @Override
  public int hashCode() {
    return number;
  }
}
