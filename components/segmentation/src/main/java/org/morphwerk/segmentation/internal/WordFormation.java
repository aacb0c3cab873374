package org.morphwerk.segmentation.internal;

import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * How words are formed, and how often: as a root, from a base and a suffix, from a prefix and a
 * base, or from two words. {@link CandidateCuts} applies it to a word.
 *
 * @param root how often words are roots, and with which paradigms, kept as for an affix
 * @param compound the same for compounds
 */
record WordFormation(
    WordTrees vocabulary,
    WordIndex words,
    LanguageProfile profile,
    double threshold,
    int minStem,
    BaseWeights weights,
    AffixTable prefixes,
    AffixTable suffixes,
    RootSpelling roots,
    LearnedAffix root,
    LearnedAffix compound) {

  /** Receives each way in which a word may have been formed. */
  @FunctionalInterface
  interface Listener {
    /**
     * Takes a candidate.
     *
     * @param step as {@link LastStep} packs it
     * @param probability 0 if the threshold rules it out
     * @param affix or the stand-in for a root or a compound
     * @param known whether the dictionary has its base
     */
    void candidate(int step, double probability, LearnedAffix affix, boolean known);
  }

  /**
   * Reports the candidates for a word, the root first.
   *
   * @param inner whether a suffix follows the word, which rules out most inflections
   */
  void propose(String word, boolean inner, Listener listener) {
    new CandidateCuts(this, word, inner, listener).sum();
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
      LearnedAffix suffix = suffixes.at(node);
      if (suffix != null
          && (cut >= written || (suffix.isOutermost() && suffix.follows(word, cut)))) {
        return true;
      }
    }
    return false;
  }

  void write(ModelOutput out) {
    profile.write(out);
    vocabulary.write(out);
    words.write(out);
    out.writeDouble(threshold);
    out.writeCount(minStem);
    out.writeDouble(weights.baseTotal());
    out.writeDouble(weights.memberTotal());
    out.writeList(prefixes.all(), affix -> affix.write(out));
    out.writeList(suffixes.all(), affix -> affix.write(out));
    roots.write(out);
    root.write(out);
    compound.write(out);
  }

  static WordFormation read(ModelInput in) {
    LanguageProfile profile = LanguageProfile.read(in);
    WordTrees vocabulary = WordTrees.read(in);
    return new WordFormation(
        vocabulary,
        WordIndex.read(in, vocabulary),
        profile,
        in.readDouble(),
        Math.max(1, in.readIndex(Integer.MAX_VALUE)),
        new BaseWeights(in.readDouble(), in.readDouble()),
        AffixTable.ofPrefixes(in.readList(() -> LearnedAffix.read(in, profile, false))),
        AffixTable.ofSuffixes(in.readList(() -> LearnedAffix.read(in, profile, true))),
        RootSpelling.read(in),
        LearnedAffix.read(in, profile, false),
        LearnedAffix.read(in, profile, false));
  }
}
