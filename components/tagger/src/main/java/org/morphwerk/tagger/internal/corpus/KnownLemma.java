package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The words of the vocabulary that have one lemma, in any case. */
public final class KnownLemma {
  private final List<WordEntry> entries = new ArrayList<>(2);

  /** A bit for each part of speech. There are no more than 18. */
  private int partsOfSpeech;

  void add(WordEntry entry, TagInventory tags) {
    entries.add(entry);
    partsOfSpeech |= 1 << tags.pos(entry.tag());
  }

  public List<WordEntry> entries() {
    return entries;
  }

  public int partsOfSpeech() {
    return partsOfSpeech;
  }

  public boolean hasPos(int pos) {
    return (partsOfSpeech >> pos & 1) != 0;
  }

  /** Returns the {@linkplain TagInventory#values values} that all its words have. */
  public int[] constantValues(TagInventory tags) {
    int[] values = tags.values(entries.get(0).tag()).clone();
    int size = values.length;
    for (int entry = 1; entry < entries.size() && size > 0; entry++) {
      int[] others = tags.values(entries.get(entry).tag());
      for (int i = size - 1; i >= 0; i--) {
        if (Arrays.binarySearch(others, values[i]) < 0) {
          values[i] = values[--size];
        }
      }
    }
    return Arrays.copyOf(values, size);
  }
}
