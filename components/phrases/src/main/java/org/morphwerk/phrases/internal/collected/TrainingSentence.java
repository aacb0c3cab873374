package org.morphwerk.phrases.internal.collected;

import java.util.List;

/** A sentence to learn from, with its tags and the types of its tiles as numbers. */
record TrainingSentence(List<String> forms, int[] tags, List<Tile> tiles) {
  TokenFeatures extractor() {
    TokenFeatures extractor = new TokenFeatures(forms);
    for (int i = 0; i < tags.length; i++) {
      extractor.tag(i, tags[i]);
    }
    return extractor;
  }
}
