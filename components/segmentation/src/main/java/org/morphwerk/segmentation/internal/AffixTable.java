package org.morphwerk.segmentation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The prefixes or the suffixes of a model, in a letter tree that is read from the word's edge. */
final class AffixTable {
  private final List<Affix> affixes;
  private final LetterTree tree;

  private AffixTable(List<Affix> affixes, Function<Map<String, Long>, LetterTree> direction) {
    this.affixes = affixes;
    // The tree's count for an affix is its place in the list, from 1.
    Map<String, Long> places = new HashMap<>();
    for (int i = 0; i < affixes.size(); i++) {
      places.put(affixes.get(i).text(), i + 1L);
    }
    tree = direction.apply(places);
  }

  static AffixTable ofPrefixes(List<Affix> affixes) {
    return new AffixTable(affixes, LetterTree::forward);
  }

  static AffixTable ofSuffixes(List<Affix> affixes) {
    return new AffixTable(affixes, LetterTree::backward);
  }

  List<Affix> all() {
    return affixes;
  }

  /** Takes one letter further into the word, starting from {@link LetterTree#ROOT}. */
  int next(int node, char letter) {
    return tree.child(node, letter);
  }

  /** Returns the affix that the letters up to a node spell. */
  @Nullable Affix at(int node) {
    int place = (int) tree.count(node);
    return place == 0 ? null : affixes.get(place - 1);
  }
}
