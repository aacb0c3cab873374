package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.morphwerk.core.Progress;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.learning.Perceptron;
import org.morphwerk.support.learning.Weights;

/**
 * Tags words from left to right in the tag set of the training text. Collected patterns are made of
 * those tags, and a pipeline may have others or none.
 */
record FallbackTagger(List<String> tags, Weights weights) {
  private static final int EPOCHS = 4;
  private static final float LEAST_WEIGHT = 0.3f;

  static FallbackTagger train(
      List<TrainingSentence> examples, List<String> tags, Progress progress) {
    FeatureNumbers numbers = new FeatureNumbers();
    long[] hashes = new long[TokenFeatures.FOR_TAGS];
    List<int[]> words = new ArrayList<>();
    for (TrainingSentence example : examples) {
      TokenFeatures extractor = example.extractor();
      for (int i = 0; i < example.tags().length; i++) {
        extractor.forTag(i, hashes);
        // The right tag stands after the features.
        int[] word = new int[hashes.length + 1];
        Arrays.setAll(word, k -> k < hashes.length ? numbers.number(hashes[k]) : 0);
        word[hashes.length] = example.tags()[i];
        words.add(word);
      }
    }
    Perceptron perceptron = new Perceptron(numbers.size(), tags.size());
    Random random = new Random(1);
    float[] scores = new float[tags.size()];
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      progress.update("learning tags", epoch, EPOCHS);
      Collections.shuffle(words, random);
      for (int[] word : words) {
        Arrays.fill(scores, 0);
        for (int k = 0; k < hashes.length; k++) {
          perceptron.addTo(word[k], scores, 0);
        }
        int best = best(scores);
        for (int k = 0; k < hashes.length && best != word[hashes.length]; k++) {
          perceptron.update(word[k], word[hashes.length], 1);
          perceptron.update(word[k], best, -1);
        }
        perceptron.tick();
      }
    }
    return new FallbackTagger(tags, perceptron.averages(numbers, LEAST_WEIGHT));
  }

  private static int best(float[] scores) {
    int best = 0;
    for (int tag = 1; tag < scores.length; tag++) {
      best = scores[tag] > scores[best] ? tag : best;
    }
    return best;
  }

  /** Returns the tag of a word, once the extractor has the tags of the words before it. */
  int tag(TokenFeatures extractor, int index) {
    long[] features = new long[TokenFeatures.FOR_TAGS];
    float[] scores = new float[tags.size()];
    extractor.forTag(index, features);
    weights.addTo(features, scores, 0);
    return best(scores);
  }
}
