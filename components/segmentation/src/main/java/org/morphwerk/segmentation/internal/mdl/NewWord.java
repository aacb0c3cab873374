package org.morphwerk.segmentation.internal.mdl;

import org.morphwerk.segmentation.internal.LetterTree;

/** The descriptions of a word that no listed word begins with, and of each of its beginnings. */
final class NewWord {
  private final MdlGrammar grammar;
  private final Stems stems;
  private final String word;

  /** By the length of a beginning: its probability as a root, and by all its cuts together. */
  private final double[] whole;

  private final double[] divided;

  /** Likewise its best cut, and the probability by that. */
  private final int[] steps;

  private final double[] best;
  private final double[] spelt;
  private final int[] heads;

  NewWord(MdlGrammar grammar, Stems stems, String word) {
    this.grammar = grammar;
    this.stems = stems;
    this.word = word;
    int size = word.length() + 1;
    whole = new double[size];
    divided = new double[size];
    steps = new int[size];
    best = new double[size];
    spelt = new double[size];
    heads = stems.tree.heads(word);
    grammar.spelling().probabilities(word, 0, whole);
    int[] prefixes = grammar.prefixes().tree().heads(word);
    for (int cut = 1; cut < size; cut++) {
      whole[cut] *= grammar.rate(Formation.ROOT);
      double stem =
          cut < Descriptions.SHORTEST_STEM
              ? 0
              : heads[cut] == LetterTree.NONE
                  ? MdlGrammar.UNLISTED_STEM * (whole[cut] + divided[cut])
                  : stems.probability(heads[cut]);
      addSuffixes(cut, stem * grammar.rate(Formation.SUFFIXED));
      addStems(
          cut,
          prefixes[cut] == LetterTree.NONE
              ? 0
              : grammar.prefixes().probabilities()[prefixes[cut]]
                  * grammar.rate(Formation.PREFIXED),
          stem * grammar.rate(Formation.COMPOUND));
    }
  }

  private void addSuffixes(int cut, double before) {
    AffixTree suffixes = grammar.suffixes();
    for (int end = cut + 1, node = LetterTree.ROOT; end <= word.length() && before > 0; end++) {
      node = suffixes.tree().child(node, word.charAt(end - 1));
      if (node == LetterTree.NONE) {
        return;
      }
      add(end, Formation.SUFFIXED.at(cut), before * suffixes.probabilities()[node]);
    }
  }

  private void addStems(int cut, double asPrefix, double asStem) {
    if (word.length() - cut < Descriptions.SHORTEST_STEM || asPrefix + asStem == 0) {
      return;
    }
    grammar.spelling().probabilities(word, cut, spelt);
    double unlisted = MdlGrammar.UNLISTED_STEM * grammar.rate(Formation.ROOT);
    for (int end = cut + 1, node = LetterTree.ROOT; end <= word.length(); end++) {
      node = stems.tree.child(node, word.charAt(end - 1));
      if (end - cut >= Descriptions.SHORTEST_STEM) {
        double stem = node == LetterTree.NONE ? unlisted * spelt[end] : stems.probability(node);
        add(end, Formation.PREFIXED.at(cut), asPrefix * stem);
        add(end, Formation.COMPOUND.at(cut), asStem * stem);
      }
    }
  }

  private void add(int end, int step, double probability) {
    divided[end] += probability;
    if (probability > best[end]) {
      best[end] = probability;
      steps[end] = step;
    }
  }

  /** Returns how the beginning with this length is formed. */
  int step(int length) {
    if (heads[length] != LetterTree.NONE) {
      return stems.step(heads[length]);
    }
    return divided[length] > whole[length] ? steps[length] : Formation.ROOT.at(0);
  }

  double certainty(int length) {
    if (heads[length] != LetterTree.NONE) {
      return stems.certainty(heads[length]);
    }
    double all = whole[length] + divided[length];
    return all > 0 ? (divided[length] > whole[length] ? best[length] : whole[length]) / all : 1;
  }
}
