package org.morphwerk.segmentation.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The prefixes or the suffixes of a model, in a letter tree that is read from the word's edge. */
final class AffixTable {
  private final List<LearnedAffix> affixes;
  private final LetterTree tree;
  private final @Nullable LearnedAffix[] byNode;

  /** The first step, which has the most choices, for ASCII letters. */
  private final int[] first = new int[128];

  private AffixTable(
      List<LearnedAffix> affixes, Function<Map<String, Long>, LetterTree> direction) {
    this.affixes = affixes;
    // The tree's count for an affix is its place in the list, from 1.
    Map<String, Long> places = new HashMap<>();
    for (int i = 0; i < affixes.size(); i++) {
      places.put(affixes.get(i).text(), i + 1L);
    }
    tree = direction.apply(places);
    byNode = new LearnedAffix[tree.size()];
    for (int node = 0; node < byNode.length; node++) {
      byNode[node] = tree.count(node) == 0 ? null : affixes.get((int) tree.count(node) - 1);
    }
    Arrays.setAll(first, letter -> tree.child(LetterTree.ROOT, (char) letter));
  }

  static AffixTable ofPrefixes(List<LearnedAffix> affixes) {
    return new AffixTable(affixes, LetterTree::forward);
  }

  static AffixTable ofSuffixes(List<LearnedAffix> affixes) {
    return new AffixTable(affixes, LetterTree::backward);
  }

  List<LearnedAffix> all() {
    return affixes;
  }

  /** Takes one letter further into the word, starting from {@link LetterTree#ROOT}. */
  int next(int node, char letter) {
    return node == LetterTree.ROOT && letter < first.length
        ? first[letter]
        : tree.child(node, letter);
  }

  /** Returns the affix that the letters up to a node spell. */
  @Nullable LearnedAffix at(int node) {
    return node == LetterTree.NONE ? null : byNode[node];
  }
}
