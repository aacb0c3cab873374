package org.morphwerk.segmentation.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.internal.model.ModelInput;
import org.morphwerk.core.internal.model.ModelOutput;

/**
 * The ways in which a word may have been formed, each with its probability: as a root, from a base
 * and a suffix, from a prefix and a base, or from two words.
 *
 * <p>A base is drawn from the dictionary, or else is itself formed in these ways, which covers
 * bound stems and unseen words. A cut whose transitional probability reaches the threshold is ruled
 * out, unless it is an inflection.
 *
 * @param inflected the forward nodes of the training words that end in an inflection
 * @param root how often words are roots, and with which paradigms, kept as for an affix
 * @param compound the same for compounds
 */
record WordFormation(
    Vocabulary vocabulary,
    LanguageProfile profile,
    double threshold,
    int minStem,
    BaseWeights weights,
    AffixTable prefixes,
    AffixTable suffixes,
    RootSpelling roots,
    BitSet inflected,
    Paradigms paradigms,
    Affix root,
    Affix compound) {

  private static final double KNOWN_BASE = 0.9;

  /** What is left of a candidate that builds on an inflected word, against the usual order. */
  private static final double OUT_OF_ORDER = 0.1;

  /** Stands in for the count of a base that the corpus lacks. */
  private static final double UNSEEN_COUNT = 0.5;

  private static final int SHORTEST_INFLECTED_STEM = 2;

  /** Hears of each way to form a word. */
  @FunctionalInterface
  interface Listener {
    /**
     * Takes a candidate.
     *
     * @param step as {@link Step} packs it
     * @param probability 0 if the threshold rules it out
     * @param affix or the stand-in for a root or a compound
     * @param known whether the dictionary has its base
     */
    void candidate(int step, double probability, Affix affix, boolean known);
  }

  /**
   * Reports the candidates for a word, the root first.
   *
   * @param inner whether a suffix follows the word, which rules out most inflections
   */
  void propose(String word, boolean inner, Listener listener) {
    new Proposal(this, word, inner, listener).sum();
  }

  /**
   * Tells whether a word that a suffix follows may lose candidates that it has on its own: the
   * outermost inflections, and cuts beyond the {@code written} letters that the suffix leaves of
   * it.
   */
  boolean losesCandidates(String word, int written) {
    if (written <= word.length() - minStem) {
      return true;
    }
    int node = LetterTree.ROOT;
    for (int cut = word.length() - 1; cut > 0 && node != LetterTree.NONE; cut--) {
      node = suffixes.next(node, word.charAt(cut));
      Affix suffix = suffixes.at(node);
      if (suffix != null && (cut >= written || suffix.isOutermost())) {
        return true;
      }
    }
    return false;
  }

  /** The candidates for one word. With no listener it is an unseen base, and looks no deeper. */
  private static final class Proposal {
    private final WordFormation model;
    private final String word;
    private final boolean inner;
    private final @Nullable Listener listener;
    private final int[] heads;
    private final int[] tails;
    private final long count;
    private double total;

    Proposal(WordFormation model, String word, boolean inner, @Nullable Listener listener) {
      this.model = model;
      this.word = word;
      this.inner = inner;
      this.listener = listener;
      heads = model.vocabulary.forward().heads(word);
      tails = model.vocabulary.backward().tails(word);
      count = model.vocabulary.forward().count(heads[word.length()]);
    }

    double sum() {
      add(Step.WHOLE, model.asRoot(word), model.root, true);
      if (word.length() <= Step.LONGEST_WORD) {
        suffixes();
        prefixes();
        compounds();
      }
      return total;
    }

    private void add(int step, double spelt, Affix affix, boolean known) {
      double probability =
          count == 0 ? spelt : spelt * affix.odds(model.paradigms.of(heads[word.length()]));
      total += probability;
      if (listener != null) {
        listener.candidate(step, probability, affix, known);
      }
    }

    /** Returns 1 if the filter lets the transition between two nodes be cut, or else 0. */
    private double filter(LetterTree tree, int node, int child) {
      return tree.transition(node, child) < model.threshold ? 1 : 0;
    }

    /** A word is seldom more frequent than its base: "number" is not from "numb". */
    private double rarity(double baseCount) {
      return baseCount >= (double) count ? 1 : Math.sqrt(baseCount / (double) count);
    }

    private void suffixes() {
      int node = LetterTree.ROOT;
      int shortest = model.profile.throughFirstVowel(word);
      for (int cut = word.length() - 1; cut >= shortest && node != LetterTree.NONE; cut--) {
        node = model.suffixes.next(node, word.charAt(cut));
        Affix suffix = model.suffixes.at(node);
        if (suffix != null && !(inner && suffix.isOutermost()) && suffix.follows(word, cut)) {
          double filter =
              suffix.isInflection()
                  ? 1
                  : filter(model.vocabulary.forward(), heads[cut], heads[cut + 1]);
          if (!knownBases(suffix, cut, filter)) {
            unseenBases(suffix, cut, filter);
          }
        }
      }
    }

    private boolean knownBases(Affix suffix, int cut, double filter) {
      int shortest =
          suffix.isInflection() ? Math.min(model.minStem, SHORTEST_INFLECTED_STEM) : model.minStem;
      boolean found = false;
      for (int number : suffix.changes()) {
        SpellingChange change = model.profile.change(number);
        int kept = change.kept(word, cut);
        int length = kept + change.lexical().length();
        if (kept < 0 || length < shortest) {
          continue;
        }
        int base = model.vocabulary.forward().descend(heads[kept], change.lexical());
        long baseCount = model.vocabulary.head(base);
        if (baseCount > 0 && base != heads[word.length()]) {
          double order =
              model.inflected.get(base) && !suffix.followsInflection(word, cut) ? OUT_OF_ORDER : 1;
          double chance =
              KNOWN_BASE
                  * model.weights.base(baseCount, length)
                  * rarity((double) baseCount)
                  * order;
          add(
              Step.of(Step.SUFFIX, suffix.kind(), number, cut),
              filter * suffix.rate(number) * chance,
              suffix,
              true);
          found = true;
        }
      }
      return found;
    }

    private void unseenBases(Affix suffix, int cut, double filter) {
      // A word that the corpus lacks is as likely as not a form of a word that it lacks too.
      double unseen = count == 0 && suffix.isInflection() ? 0.5 : 1 - KNOWN_BASE;
      for (int number : suffix.changes()) {
        SpellingChange change = model.profile.change(number);
        int kept = change.kept(word, cut);
        int length = kept + change.lexical().length();
        if (kept >= 0 && length >= model.minStem && length < word.length()) {
          double chance = 0;
          if (filter > 0) {
            String base = change.base(word, cut);
            chance =
                listener == null ? model.asRoot(base) : new Proposal(model, base, true, null).sum();
          }
          add(
              Step.of(Step.SUFFIX, suffix.kind(), number, cut),
              suffix.rate(number) * unseen * chance * rarity(UNSEEN_COUNT),
              suffix,
              false);
        }
      }
    }

    private void prefixes() {
      int node = LetterTree.ROOT;
      for (int cut = 1;
          cut < word.length() && cut <= word.length() - model.minStem && node != LetterTree.NONE;
          cut++) {
        node = model.prefixes.next(node, word.charAt(cut - 1));
        Affix prefix = model.prefixes.at(node);
        long baseCount = prefix == null ? 0 : model.vocabulary.tail(tails[cut]);
        if (prefix != null && baseCount > 0) {
          double filter = filter(model.vocabulary.backward(), tails[cut], tails[cut - 1]);
          double chance =
              KNOWN_BASE
                  * model.weights.base(baseCount, word.length() - cut)
                  * rarity((double) baseCount);
          add(
              Step.of(Step.PREFIX, prefix.kind(), 0, cut),
              filter * prefix.rate(0) * chance,
              prefix,
              true);
        }
      }
    }

    private void compounds() {
      int shortest = Math.max(model.minStem, BaseWeights.SHORTEST_MEMBER);
      for (int cut = shortest; cut <= word.length() - shortest; cut++) {
        long second = model.vocabulary.tail(tails[cut]);
        long first = second == 0 ? 0 : model.vocabulary.head(heads[cut]);
        if (first > 0) {
          double filter = filter(model.vocabulary.forward(), heads[cut], heads[cut + 1]);
          double order = model.inflected.get(heads[cut]) ? OUT_OF_ORDER : 1;
          double chance =
              model.weights.member(first, cut)
                  * rarity((double) first)
                  * model.weights.member(second, word.length() - cut)
                  * rarity((double) second);
          add(
              Step.of(Step.COMPOUND, MorphKind.ROOT, 0, cut),
              filter * order * model.compound.rate(0) * chance,
              model.compound,
              true);
        }
      }
    }
  }

  private double asRoot(String word) {
    return root.rate(0) * roots.probability(word);
  }

  void write(ModelOutput out) {
    profile.write(out);
    vocabulary.write(out);
    out.writeDouble(threshold);
    out.writeCount(minStem);
    out.writeDouble(weights.baseTotal());
    out.writeDouble(weights.memberTotal());
    out.writeList(prefixes.all(), affix -> affix.write(out));
    out.writeList(suffixes.all(), affix -> affix.write(out));
    roots.write(out);
    out.writeBytes(inflected.toByteArray());
    paradigms.write(out);
    root.write(out);
    compound.write(out);
  }

  static WordFormation read(ModelInput in) {
    LanguageProfile profile = LanguageProfile.read(in);
    Vocabulary vocabulary = Vocabulary.read(in);
    return new WordFormation(
        vocabulary,
        profile,
        in.readDouble(),
        in.readIndex(Integer.MAX_VALUE),
        new BaseWeights(in.readDouble(), in.readDouble()),
        AffixTable.ofPrefixes(in.readList(() -> Affix.read(in, profile, false))),
        AffixTable.ofSuffixes(in.readList(() -> Affix.read(in, profile, true))),
        RootSpelling.read(in),
        BitSet.valueOf(in.readBytes()),
        Paradigms.read(in, vocabulary.forward()),
        Affix.read(in, profile, false),
        Affix.read(in, profile, false));
  }
}
