package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import java.util.BitSet;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/**
 * A bidirectional LSTM whose input and forget gates are coupled. A word's input is the sum of the
 * embeddings of its features, and the output is a score for each of the most frequent parts of
 * tags. Immutable.
 *
 * <p>The last row of each layer is its bias. The other rows of a recurrent layer are for the word,
 * then for the state; those of the output layer are for the word, then for both states.
 */
public final class TagNetwork {
  static final int INPUT = 64;
  static final int STATE = 64;
  static final int GATES = 3 * STATE;
  static final int MOST_OUTPUTS = 256;

  private final FeatureEmbeddings embeddings;

  /** The forward, backward and output layers. */
  private final float[][][] layers;

  /** For each tag, the sum of the output layer's columns for its parts. */
  private final float[][] tagVectors;

  /** What a word adds to the gates of each direction and to its candidates, wherever it stands. */
  static final class Projection {
    private final float[][] gates = new float[2][];
    private final int[] candidates;
    private final float[] scores;

    private Projection(int[] candidates) {
      this.candidates = candidates;
      scores = new float[candidates.length];
    }
  }

  TagNetwork(FeatureEmbeddings embeddings, float[][][] layers, TagInventory tags) {
    this.embeddings = embeddings;
    this.layers = layers;
    tagVectors = new float[tags.size()][rows(2)];
    for (int row = 0; row < rows(2); row++) {
      float[] sums = tags.scores(layers[2][row]);
      for (int tag = 0; tag < sums.length; tag++) {
        tagVectors[tag][row] = sums[tag];
      }
    }
  }

  Projection project(long[] features, int[] candidates) {
    float[] input = embeddings.sum(features);
    Projection word = new Projection(candidates);
    for (int direction = 0; direction < 2; direction++) {
      word.gates[direction] = layers[direction][rows(direction) - 1].clone();
      Vectors.addRows(input, layers[direction], 0, word.gates[direction]);
    }
    for (int i = 0; i < candidates.length; i++) {
      float[] vector = tagVectors[candidates[i]];
      word.scores[i] = vector[vector.length - 1] + Vectors.dot(input, vector, 0);
    }
    return word;
  }

  /**
   * Returns the scores of the candidates. They are incomplete for the words that are not wanted.
   */
  float[][] scores(Projection[] words, BitSet wanted) {
    float[][] scores = new float[words.length][];
    for (int at = 0; at < words.length; at++) {
      scores[at] = words[at].scores.clone();
    }
    float[] gates = new float[GATES];
    for (int direction = 0; direction < 2 && !wanted.isEmpty(); direction++) {
      float[] cell = new float[STATE];
      float[] state = new float[STATE];
      int steps = direction == 0 ? wanted.length() : words.length - wanted.nextSetBit(0);
      for (int step = 0; step < steps; step++) {
        int at = direction == 0 ? step : words.length - 1 - step;
        System.arraycopy(words[at].gates[direction], 0, gates, 0, GATES);
        if (step > 0) {
          Vectors.addRows(state, layers[direction], INPUT, gates);
        }
        advance(gates, cell, state);
        for (int i = 0; wanted.get(at) && i < scores[at].length; i++) {
          scores[at][i] +=
              Vectors.dot(state, tagVectors[words[at].candidates[i]], INPUT + direction * STATE);
        }
      }
    }
    return scores;
  }

  /** Squashes the forget gates, new values and output gates, and updates the cell and state. */
  static void advance(float[] gates, float[] cell, float[] state) {
    Vectors.squash(gates);
    for (int i = 0; i < STATE; i++) {
      float fresh = gates[STATE + i];
      cell[i] = fresh + (0.5f + 0.5f * gates[i]) * (cell[i] - fresh);
      state[i] = (0.5f + 0.5f * gates[2 * STATE + i]) * cell[i];
    }
  }

  static int outputs(TagInventory tags) {
    return Math.min(MOST_OUTPUTS, tags.partCount());
  }

  static int rows(int layer) {
    return INPUT + (layer < 2 ? STATE : 2 * STATE) + 1;
  }

  void write(ModelOutput out) {
    embeddings.write(out);
    Arrays.stream(layers).flatMap(Arrays::stream).forEach(out::writeFloats);
  }

  static TagNetwork read(ModelInput in, TagInventory tags) {
    FeatureEmbeddings embeddings = FeatureEmbeddings.read(in);
    float[][][] layers = new float[3][][];
    for (int layer = 0; layer < layers.length; layer++) {
      layers[layer] = new float[rows(layer)][];
      for (int row = 0; row < rows(layer); row++) {
        layers[layer][row] = in.readFloats();
        in.require(
            layers[layer][row].length == (layer < 2 ? GATES : outputs(tags)),
            "a layer of the network has the wrong size");
        for (float weight : layers[layer][row]) {
          in.require(Math.abs(weight) < 1e3, "a weight of the network is out of range");
        }
      }
    }
    return new TagNetwork(embeddings, layers, tags);
  }
}
