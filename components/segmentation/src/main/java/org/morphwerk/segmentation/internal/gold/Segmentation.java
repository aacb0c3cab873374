package org.morphwerk.segmentation.internal.gold;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.support.text.Spaces;

/**
 * One analysis of a word.
 *
 * @param morphs as the file has them, none of them empty. They spell the word, unless the file has
 *     only labels or base forms
 * @param morphemes the morphs' labels, or if there are none the morphs again
 * @param labels one for each morph, if the file has both; or else none
 */
public record Segmentation(List<String> morphs, List<String> morphemes, List<String> labels) {
  /** Returns the word that the morphs spell. */
  public String word() {
    return String.join("", morphs);
  }

  /** Returns the offsets of the cuts inside the word. */
  public BitSet boundaries() {
    BitSet boundaries = new BitSet();
    for (int i = 0, offset = 0; i < morphs.size() - 1; i++) {
      offset += morphs.get(i).length();
      boundaries.set(offset);
    }
    return boundaries;
  }

  /** Returns the segmentation into these pieces, of which spaces are no part. */
  public static Segmentation of(List<String> pieces) {
    List<String> morphs = Spaces.split(String.join(" ", pieces));
    return new Segmentation(morphs, morphs, List.of());
  }

  @Override
  public String toString() {
    return String.join(" ", morphs);
  }
}
