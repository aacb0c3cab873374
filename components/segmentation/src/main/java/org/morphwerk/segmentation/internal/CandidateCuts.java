package org.morphwerk.segmentation.internal;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;

/**
 * The ways in which one word may have been formed, each with its probability.
 *
 * <p>A base is drawn from the dictionary, or else is itself formed in these ways, which covers
 * bound stems and unseen words. In a training word, a cut whose transitional probability reaches
 * the threshold is ruled out, unless it is an inflection. The threshold does not apply to other
 * words, because the transitional probabilities were not estimated from them.
 */
final class CandidateCuts {
  private static final double KNOWN_BASE = 0.9;

  /**
   * The penalty factor for building on an inflected word, which is against the usual order of
   * affixes.
   */
  private static final double OUT_OF_ORDER = 0.1;

  /** Stands in for the count of a base that the corpus lacks. */
  private static final double UNSEEN_COUNT = 0.5;

  private static final int SHORTEST_INFLECTED_STEM = 2;

  private final WordFormation model;
  private final WordIndex words;
  private final String word;
  private final boolean inner;
  private final WordFormation.@Nullable Listener listener;
  private final long[] beginnings;
  private final int slot;
  private final int count;
  private double total;

  /** With no listener the word is an unseen base, whose own unseen bases can only be roots. */
  CandidateCuts(
      WordFormation model, String word, boolean inner, WordFormation.@Nullable Listener listener) {
    this.model = model;
    this.word = word;
    this.inner = inner;
    this.listener = listener;
    words = model.words();
    beginnings = WordIndex.beginnings(word);
    slot = words.find(beginnings[word.length()], "");
    count = words.count(slot);
  }

  /** Reports the candidates, and returns their sum. */
  double sum() {
    add(LastStep.WHOLE, asRoot(word.length(), ""), model.root(), true);
    if (word.length() <= LastStep.LONGEST_WORD) {
      suffixes();
      prefixes();
      compounds();
    }
    return total;
  }

  private double asRoot(int kept, String rest) {
    return model.root().rate(0) * model.roots().probability(word, kept, rest);
  }

  private void add(int step, double spelt, LearnedAffix affix, boolean known) {
    double probability = count == 0 ? spelt : spelt * affix.odds(words.paradigm(slot));
    total += probability;
    if (listener != null) {
      listener.candidate(step, probability, affix, known);
    }
  }

  /** Returns 1 if the threshold allows a cut, or else 0. */
  private double filter(int cut) {
    return count == 0 || model.vocabulary().forwardTransition(word, cut) < model.threshold()
        ? 1
        : 0;
  }

  /** A word is seldom more frequent than its base: "number" is not from "numb". */
  private double rarity(double baseCount) {
    return baseCount >= count ? 1 : Math.sqrt(baseCount / count);
  }

  private void suffixes() {
    int node = LetterTree.ROOT;
    int shortest = model.profile().throughFirstVowel(word);
    for (int cut = word.length() - 1; cut >= shortest && node != LetterTree.NONE; cut--) {
      node = model.suffixes().next(node, word.charAt(cut));
      LearnedAffix suffix = model.suffixes().at(node);
      if (suffix != null
          && !(inner && suffix.isOutermost())
          && suffix.follows(word, cut)
          && !knownBases(suffix, cut)) {
        unseenBases(suffix, cut);
      }
    }
  }

  private boolean knownBases(LearnedAffix suffix, int cut) {
    int shortest =
        suffix.isInflection()
            ? Math.min(model.minStem(), SHORTEST_INFLECTED_STEM)
            : model.minStem();
    boolean found = false;
    for (int number : suffix.changes()) {
      SpellingChange change = model.profile().change(number);
      int kept = change.kept(word, cut);
      int length = kept + change.lexical().length();
      int base =
          kept < 0 || length < shortest
              ? WordIndex.NONE
              : words.find(beginnings[kept], change.lexical());
      int baseCount = words.dictionaryCount(base);
      if (baseCount > 0 && base != slot) {
        double filter = suffix.isInflection() ? 1 : filter(cut);
        double order =
            words.isInflected(base) && !suffix.followsInflection(word, cut) ? OUT_OF_ORDER : 1;
        double chance =
            KNOWN_BASE * model.weights().base(baseCount, length) * rarity(baseCount) * order;
        add(
            LastStep.of(LastStep.SUFFIX, suffix.kind(), number, cut),
            filter * suffix.rate(number) * chance,
            suffix,
            true);
        found = true;
      }
    }
    return found;
  }

  private void unseenBases(LearnedAffix suffix, int cut) {
    // Half of the unseen inflected words also have an unseen base.
    double unseen = count == 0 && suffix.isInflection() ? 0.5 : 1 - KNOWN_BASE;
    double filter = suffix.isInflection() ? 1 : filter(cut);
    for (int number : suffix.changes()) {
      SpellingChange change = model.profile().change(number);
      int kept = change.kept(word, cut);
      int length = kept + change.lexical().length();
      if (kept >= 0 && length >= model.minStem() && length < word.length()) {
        // Analysing the base costs as much as the word itself, and is only worth it before an
        // inflection.
        double chance =
            listener != null && suffix.isInflection()
                ? new CandidateCuts(model, change.base(word, cut), true, null).sum()
                : asRoot(kept, change.lexical());
        add(
            LastStep.of(LastStep.SUFFIX, suffix.kind(), number, cut),
            filter * suffix.rate(number) * unseen * chance * rarity(UNSEEN_COUNT),
            suffix,
            false);
      }
    }
  }

  private void prefixes() {
    int node = LetterTree.ROOT;
    for (int cut = 1; cut <= word.length() - model.minStem() && node != LetterTree.NONE; cut++) {
      node = model.prefixes().next(node, word.charAt(cut - 1));
      LearnedAffix prefix = model.prefixes().at(node);
      int baseCount = prefix == null ? 0 : words.dictionaryCount(words.findRest(beginnings, cut));
      if (prefix != null && baseCount > 0) {
        // A backward transition to a whole word is always below 1, so the default threshold needs
        // no backward tree.
        boolean allowed =
            count == 0
                || model.threshold() == 1
                || model.vocabulary().backwardTransition(word, cut) < model.threshold();
        double chance =
            KNOWN_BASE * model.weights().base(baseCount, word.length() - cut) * rarity(baseCount);
        add(
            LastStep.of(LastStep.PREFIX, prefix.kind(), 0, cut),
            allowed ? prefix.rate(0) * chance : 0,
            prefix,
            true);
      }
    }
  }

  private void compounds() {
    int shortest = Math.max(model.minStem(), BaseWeights.SHORTEST_MEMBER);
    for (int cut = shortest; cut <= word.length() - shortest; cut++) {
      int second = words.dictionaryCount(words.findRest(beginnings, cut));
      int head = second == 0 ? WordIndex.NONE : words.find(beginnings[cut], "");
      int first = words.dictionaryCount(head);
      if (first > 0) {
        double order = words.isInflected(head) ? OUT_OF_ORDER : 1;
        double chance =
            model.weights().member(first, cut)
                * rarity(first)
                * model.weights().member(second, word.length() - cut)
                * rarity(second);
        add(
            LastStep.of(LastStep.COMPOUND, MorphKind.ROOT, 0, cut),
            filter(cut) * order * model.compound().rate(0) * chance,
            model.compound(),
            true);
      }
    }
  }
}
