package org.morphwerk.core;

import java.util.BitSet;
import java.util.List;

/**
 * One way to cut a word, as a gold standard or a file of predictions gives it.
 *
 * @param morphs none of them empty. They spell the word, unless the file has only labels or base
 *     forms
 * @param morphemes the labels, including those of morphs that are not written; without labels, the
 *     morphs again
 * @param labels one for each morph if the file has both, and otherwise none
 */
public record Segmentation(List<String> morphs, List<String> morphemes, List<String> labels) {
  /** Copies the lists. */
  public Segmentation {
    morphs = List.copyOf(morphs);
    morphemes = List.copyOf(morphemes);
    labels = List.copyOf(labels);
  }

  /** Returns a segmentation without labels. */
  public static Segmentation of(List<String> morphs) {
    List<String> copy = List.copyOf(morphs);
    return new Segmentation(copy, copy, List.of());
  }

  /** Returns the word that the morphs spell. */
  public String word() {
    return String.join("", morphs);
  }

  /** Returns the UTF-16 offsets of the cuts inside that word. */
  public BitSet boundaries() {
    BitSet boundaries = new BitSet();
    for (int i = 0, offset = 0; i < morphs.size() - 1; i++) {
      offset += morphs.get(i).length();
      boundaries.set(offset);
    }
    return boundaries;
  }

  @Override
  public String toString() {
    return String.join(" ", morphs);
  }
}
