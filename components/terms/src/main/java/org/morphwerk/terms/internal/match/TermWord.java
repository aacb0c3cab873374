package org.morphwerk.terms.internal.match;

import java.util.Collections;
import java.util.Set;

/**
 * A word of a term.
 *
 * @param keys one of which a word of a source text must have
 * @param capitals how it must be written in a source text, if it is a short acronym; else empty
 */
record TermWord(AnalyzedWord word, Set<String> keys, String capitals) {
  private static final int LONGEST_ACRONYM = 4;

  static TermWord of(String text, AnalyzedWord word, boolean alone) {
    // The noun bearing is no form of bear. Without tags that is uncertain, and only a term of one
    // word is held to it.
    boolean itself = word.isTaggedLemma || (alone && word.isLemma);
    boolean acronym =
        alone
            && text.length() > 1
            && text.length() <= LONGEST_ACRONYM
            && text.chars().allMatch(Character::isUpperCase);
    return new TermWord(
        word, itself ? AnalyzedWord.folds(text) : word.termKeys, acronym ? text : "");
  }

  /** Compares a word of a source text, where a wrong term would be a false alarm. */
  MatchQuality inSource(AnalyzedWord other) {
    if (!Collections.disjoint(keys, other.keys)) {
      return MatchQuality.SURE;
    }
    return (!other.known && !Collections.disjoint(keys, other.weakKeys))
            || MatchQuality.areAlike(word, other, !other.known)
        ? MatchQuality.CAUTIOUS
        : MatchQuality.NONE;
  }

  /** Compares a word of a translation, which is expected to have the term. */
  MatchQuality inTranslation(AnalyzedWord other) {
    if (!Collections.disjoint(word.termKeys, other.keys)) {
      return MatchQuality.SURE;
    }
    return (!Collections.disjoint(word.termKeys, other.weakKeys) && !other.negates(word))
            || MatchQuality.areAlike(word, other, !word.known || !other.known)
        ? MatchQuality.CAUTIOUS
        : MatchQuality.NONE;
  }
}
