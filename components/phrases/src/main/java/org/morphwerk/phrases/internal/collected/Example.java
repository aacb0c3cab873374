package org.morphwerk.phrases.internal.collected;

import java.util.List;

/** A sentence to learn from, with its tags and the types of its tiles as numbers. */
record Example(List<String> forms, int[] tags, List<Tile> tiles) {
  Clues clues() {
    Clues clues = new Clues(forms);
    for (int i = 0; i < tags.length; i++) {
      clues.tag(i, tags[i]);
    }
    return clues;
  }
}
