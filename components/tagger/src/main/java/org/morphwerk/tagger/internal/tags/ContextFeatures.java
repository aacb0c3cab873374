package org.morphwerk.tagger.internal.tags;

import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.words.WordDescription;

/** The features that a word has from the words around it. */
final class ContextFeatures {
  private ContextFeatures() {}

  static long[] of(WordDescription.NeighbourView[] words, int at, boolean startsSentence) {
    WordDescription.NeighbourView own = words[at];
    WordDescription.NeighbourView left = get(words, at - 1);
    WordDescription.NeighbourView right = get(words, at + 1);
    WordDescription.NeighbourView farLeft = get(words, at - 2);
    WordDescription.NeighbourView farRight = get(words, at + 2);
    FeatureList features = new FeatureList();
    features.add(1, left.word());
    features.add(2, right.word());
    features.add(3, farLeft.word());
    features.add(4, farRight.word());
    features.add(5, left.word(), own.word());
    features.add(6, own.word(), right.word());
    features.add(7, left.ending());
    features.add(8, right.ending());
    features.add(9, left.usualTag());
    features.add(10, right.usualTag());
    features.add(11, own.word(), left.ambiguity());
    features.add(12, own.word(), right.ambiguity());
    features.add(13, own.usualTag(), left.ambiguity());
    features.add(14, own.usualTag(), right.ambiguity());
    features.add(15, farLeft.ambiguity(), left.ambiguity());
    features.add(16, right.ambiguity(), farRight.ambiguity());
    features.add(17, left.ambiguity(), own.ambiguity(), right.ambiguity());
    features.add(18, left.shape(), own.shape(), right.shape());
    features.add(19, own.capital(), startsSentence ? 1 : 0);
    features.add(20, farLeft.word(), left.word());
    features.add(21, own.usualTag(), left.word());
    features.add(22, own.usualTag(), right.word());
    features.add(23, own.capital(), left.capital(), right.capital());
    if (left.readings() != 0 || right.readings() != 0) {
      features.add(24, left.readings());
      features.add(25, right.readings());
    }
    if (left.wordClass() >= 0 || right.wordClass() >= 0) {
      features.add(26, left.wordClass());
      features.add(27, right.wordClass());
    }
    return features.toArray();
  }

  private static WordDescription.NeighbourView get(WordDescription.NeighbourView[] words, int at) {
    return at < 0 || at >= words.length ? WordDescription.NeighbourView.EDGE : words[at];
  }
}
