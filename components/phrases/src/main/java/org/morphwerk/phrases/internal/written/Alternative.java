package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.FeatureSet;

/**
 * One interpretation of a node, also called an option: a reading of a word, or one match of a
 * phrase.
 *
 * @param category a part of speech, or a phrase's symbol
 * @param tag a word's tag, if the grammar knows it
 * @param word in lower case; of a phrase, that of its head. Likewise the lemma
 * @param stated the features, with those that are not stated marked absent
 * @param cost beyond that of the node's best option
 * @param reading its index among a word's, or -1
 * @param match the match that made a phrase; null for a word
 */
record Alternative(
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
  Alternative narrowed(FeatureSet condition) {
    return condition.isAny()
        ? this
        : new Alternative(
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
  record Match(PhrasePattern pattern, ChartItem last) {
    /** Returns the steps that consumed a node, from left to right. */
    Deque<ChartItem> steps() {
      Deque<ChartItem> steps = new ArrayDeque<>();
      for (ChartItem step = last; step != null && step.option() != null; step = step.previous()) {
        steps.push(step);
      }
      return steps;
    }

    /** Returns the option of the element that is marked as the head, or else of the last. */
    Alternative head() {
      return requireNonNull(last.head() != null ? last.head() : last.option());
    }

    @SuppressWarnings("ReferenceEquality") // Two words may have equal options.
    boolean isHead(ChartItem step) {
      return step.option() == head();
    }
  }
}
