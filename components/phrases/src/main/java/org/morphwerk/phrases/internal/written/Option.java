package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.FeatureSet;

/**
 * One way to take a stretch of the sentence: a reading of a word, or a phrase.
 *
 * @param category a part of speech, or a phrase's symbol
 * @param tag a word's tag, if the grammar knows it
 * @param word in lower case; of a phrase, that of its head. Likewise the lemma
 * @param stated the features, with those that are not stated marked absent
 * @param cost beyond that of the stretch's best option
 * @param reading its index among a word's, or -1
 * @param match how a phrase came about
 */
record Option(
    String category,
    @Nullable String tag,
    String word,
    String lemma,
    FeatureSet features,
    FeatureSet stated,
    double cost,
    int reading,
    @Nullable Match match) {
  /** Returns it with just those values that a condition, which it meets, allows. */
  Option narrowed(FeatureSet condition) {
    return condition.isAny()
        ? this
        : new Option(
            category,
            tag,
            word,
            lemma,
            requireNonNull(features.unify(condition.only(features))),
            requireNonNull(stated.unify(condition)),
            cost,
            reading,
            match);
  }

  /** A pattern, and the last step through it. */
  record Match(PhrasePattern pattern, Item last) {}
}
