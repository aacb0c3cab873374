package org.morphwerk.evaluation.internal;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.core.internal.text.Spaces;

/** One way to cut a word: its morphs as they are written, none of them empty. */
public record Segmentation(List<String> morphs) {
  /** Returns the word that the morphs spell. */
  String word() {
    return String.join("", morphs);
  }

  /** Returns the offsets of the cuts inside the word. */
  BitSet boundaries() {
    BitSet boundaries = new BitSet();
    for (int i = 0, offset = 0; i < morphs.size() - 1; i++) {
      offset += morphs.get(i).length();
      boundaries.set(offset);
    }
    return boundaries;
  }

  /** Returns the segmentation into these pieces, of which spaces are no part. */
  public static Segmentation of(List<String> pieces) {
    return new Segmentation(Spaces.split(String.join(" ", pieces)));
  }

  @Override
  public String toString() {
    return String.join(" ", morphs);
  }
}
