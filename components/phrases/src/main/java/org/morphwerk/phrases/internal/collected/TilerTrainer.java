package org.morphwerk.phrases.internal.collected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.morphwerk.core.Progress;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.learning.Perceptron;
import org.morphwerk.support.learning.Weights;

/**
 * Learns the weights of a {@link Tiler} by the averaged perceptron. The right tiling must win by a
 * margin for each word that the other gets wrong.
 */
final class TilerTrainer {
  private static final int EPOCHS = 15;
  private static final float MARGIN = 60;

  /** Leaving out smaller weights halves the model, and costs no accuracy. */
  private static final float LEAST_WEIGHT = 1.5f;

  /** The share of a word's features that each step hides, so that rare ones are not overfitted. */
  private static final float DROPOUT = 0.1f;

  private final int types;

  private final List<Prepared> sentences = new ArrayList<>();
  private final FeatureNumbers numbers = new FeatureNumbers();
  private final Perceptron words;
  private final Perceptron transitions;
  private final Perceptron patterns;
  private final Tiler current;
  private final Random random = new Random(1);

  /** A sentence with its features numbered, and its tiles' patterns found. */
  private record Prepared(int[] tags, int[] symbols, int[] features, List<Tile> tiles) {}

  TilerTrainer(List<TrainingSentence> examples, PatternLexicon lexicon, int types) {
    this.types = types;

    long[] hashes = new long[TokenFeatures.FOR_CHUNKS];
    for (TrainingSentence example : examples) {
      TokenFeatures extractor = example.extractor();
      int[] features = new int[example.tags().length * hashes.length];
      for (int i = 0; i < example.tags().length; i++) {
        extractor.forChunk(i, hashes);
        for (int k = 0; k < hashes.length; k++) {
          features[i * hashes.length + k] = numbers.number(hashes[k]);
        }
      }
      int[] symbols = lexicon.symbols(extractor, example.tags());
      sentences.add(
          new Prepared(
              example.tags(),
              symbols,
              features,
              example.tiles().stream()
                  .map(
                      tile ->
                          new Tile(
                              tile.type(), tile.begin(), tile.end(), lexicon.find(tile, symbols)))
                  .toList()));
    }

    words = new Perceptron(numbers.size(), types * Tile.POSITIONS);
    transitions = new Perceptron(1, Tiler.transitionCount(lexicon, types));
    patterns = new Perceptron(1, Tiler.patternCount(lexicon, types));
    current = new Tiler(lexicon, types, transitions.row(0), patterns.row(0));
  }

  void run(Progress progress) {
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      progress.update("learning patterns", epoch, EPOCHS);
      Collections.shuffle(sentences, random);
      sentences.forEach(this::learn);
    }
  }

  Tiler tiler() {
    return new Tiler(current.lexicon(), types, transitions.average(0), patterns.average(0));
  }

  Weights weights() {
    return words.averages(numbers, LEAST_WEIGHT);
  }

  private void learn(Prepared sentence) {
    int width = types * Tile.POSITIONS;
    int[] right = labels(sentence.tiles, sentence.tags.length);
    float[] scores = new float[right.length * width];
    BitSet hidden = new BitSet(sentence.features.length);
    for (int k = 0; k < sentence.features.length; k++) {
      if (random.nextFloat() < DROPOUT) {
        hidden.set(k);
      } else {
        words.addTo(sentence.features[k], scores, k / TokenFeatures.FOR_CHUNKS * width);
      }
    }
    for (int i = 0; i < right.length; i++) {
      scores[i * width + right[i]] -= MARGIN;
    }
    List<Tile> tiles = current.tile(sentence.tags, sentence.symbols, scores);
    int[] found = labels(tiles, right.length);
    if (!Arrays.equals(found, right)) {
      for (int k = 0; k < sentence.features.length; k++) {
        int word = k / TokenFeatures.FOR_CHUNKS;
        if (found[word] != right[word] && !hidden.get(k)) {
          words.update(sentence.features[k], right[word], 1);
          words.update(sentence.features[k], found[word], -1);
        }
      }
      update(sentence.tiles, tiles, sentence, 1);
      update(tiles, sentence.tiles, sentence, -1);
    }
    words.tick();
    transitions.tick();
    patterns.tick();
  }

  private static int[] labels(List<Tile> tiles, int length) {
    int[] labels = new int[length];
    for (Tile tile : tiles) {
      for (int word = tile.begin(); word < tile.end(); word++) {
        labels[word] = tile.label(word);
      }
    }
    return labels;
  }

  private void update(List<Tile> tiles, List<Tile> others, Prepared sentence, float amount) {
    // A tile that both have is no error, even if only one of them found it by its pattern.
    Set<Tile> shared = new HashSet<>();
    others.forEach(tile -> shared.add(new Tile(tile.type(), tile.begin(), tile.end(), 0)));
    int before = Tile.OUTSIDE;
    for (Tile tile : tiles) {
      transitions.update(
          0,
          current.transitions(sentence.symbols, tile.begin(), true) + tile.type() * types + before,
          amount);
      transitions.update(
          0,
          current.transitions(sentence.symbols, tile.begin(), false) + tile.type() * types + before,
          amount);
      if (!shared.contains(new Tile(tile.type(), tile.begin(), tile.end(), 0))) {
        int row = current.row(tile.pattern(), tile.type());
        patterns.update(0, row, amount);
        patterns.update(0, row + current.before(sentence.tags, tile.begin()), amount);
        patterns.update(0, row + current.after(sentence.tags, tile.end()), amount);
      }
      before = tile.type();
    }
  }
}
