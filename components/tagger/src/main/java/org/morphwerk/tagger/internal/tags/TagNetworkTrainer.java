package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.morphwerk.support.learning.AdaGradTrainer;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/** Trains a {@link TagNetwork} by backpropagation, with a softmax over all tags. */
public final class TagNetworkTrainer {
  private static final int INPUT = TagNetwork.INPUT;
  private static final int STATE = TagNetwork.STATE;
  private static final float RATE = 0.004f;
  private static final float EMBEDDING_RATE = 0.3f;
  private static final float FEATURE_DROPOUT = 0.3f;
  private static final float DROPOUT = 0.25f;
  private static final int BATCH_WORDS = 100;

  /** Most words are soon right, and so small a gradient is not worth its time. */
  private static final float NEGLIGIBLE = 0.003f;

  private final TagInventory tags;
  private final Random random = new Random(1);
  private final float[][] embeddings;

  /** AdaGrad's sum of squared gradients, one for each embedding. */
  private final float[] squares;

  private final AdamLayer[] layers = new AdamLayer[3];

  /** Dropout draws from these, which is far faster than a random number for each value. */
  private final float[][] inputMasks;

  private final float[][] outputMasks;
  private float embeddingRate;

  /** What the backward pass needs of a step of one direction. */
  private static final class Activation {
    private float[] input = {};
    private float[] gates = {};
    private float[] cellBefore = {};
    private float[] cell = {};
  }

  private TagNetworkTrainer(TagInventory tags, int features) {
    this.tags = tags;
    embeddings = new float[features][INPUT];
    squares = new float[features];
    for (float[] embedding : embeddings) {
      for (int i = 0; i < INPUT; i++) {
        embedding[i] = (random.nextFloat() - 0.5f) * 0.1f;
      }
    }
    for (int layer = 0; layer < layers.length; layer++) {
      int width = layer < 2 ? TagNetwork.GATES : TagNetwork.outputs(tags);
      layers[layer] = new AdamLayer(TagNetwork.rows(layer), width, random);
    }
    inputMasks = masks(INPUT);
    outputMasks = masks(INPUT + 2 * STATE);
  }

  private float[][] masks(int width) {
    float[][] masks = new float[256][width];
    for (float[] mask : masks) {
      for (int i = 0; i < width; i++) {
        mask[i] = random.nextFloat() < DROPOUT ? 0 : 1 / (1 - DROPOUT);
      }
    }
    return masks;
  }

  /** Trains, and tells the share of the work that is done after each epoch. */
  public static TagNetwork train(TagInventory tags, TagExamples examples, DoubleConsumer done) {
    long[] hashes = examples.wordHashes();
    TagNetworkTrainer trainer = new TagNetworkTrainer(tags, hashes.length);
    List<TagExamples.Sequence> sequences = examples.sequences();
    int words = examples.wordCount();
    // A large treebank needs fewer passes.
    int epochs = (int) Math.max(4, Math.min(20, 3600 / Math.sqrt(words)));
    int batchWords = Math.min(BATCH_WORDS, words / 50);
    long seen = 0;
    int waiting = 0;
    for (int epoch = 1; epoch <= epochs; epoch++) {
      Collections.shuffle(sequences, trainer.random);
      for (TagExamples.Sequence sequence : sequences) {
        float left = Math.min(1, 1.5f * (1 - (float) seen / epochs / words));
        trainer.embeddingRate = EMBEDDING_RATE * left;
        trainer.learn(sequence);
        seen += sequence.tags.length;
        waiting += sequence.tags.length;
        if (waiting >= batchWords) {
          Arrays.stream(trainer.layers).forEach(layer -> layer.update(RATE * left));
          waiting = 0;
        }
      }
      done.accept((double) epoch / epochs);
    }
    return new TagNetwork(
        FeatureEmbeddings.of(hashes, trainer.embeddings),
        Arrays.stream(trainer.layers).map(AdamLayer::rows).toArray(float[][][]::new),
        tags);
  }

  private void learn(TagExamples.Sequence sentence) {
    int length = sentence.tags.length;
    int[][] shown = new int[length][];
    float[][] masks = new float[length][];
    // For each word its input and both states, which is the input of the output layer.
    float[][] joined = new float[length][];
    for (int at = 0; at < length; at++) {
      int[] features = sentence.words[at].features;
      shown[at] = dropSome(features);
      masks[at] = new float[INPUT];
      float scale = FeatureEmbeddings.scale(features.length) / (1 - FEATURE_DROPOUT);
      Vectors.add(scale, inputMasks[random.nextInt(inputMasks.length)], masks[at]);
      float[] input = new float[INPUT];
      for (int feature : shown[at]) {
        Vectors.add(1, embeddings[feature], input);
      }
      Vectors.multiply(masks[at], input);
      joined[at] = Arrays.copyOf(input, INPUT + 2 * STATE);
    }
    Activation[][] steps = {run(0, joined), run(1, joined)};
    float[][] gradients = new float[length][];
    for (int at = 0; at < length; at++) {
      gradients[at] = outputGradient(joined[at], sentence.tags[at]);
    }
    runBack(0, steps[0], gradients);
    runBack(1, steps[1], gradients);
    for (int at = 0; at < length; at++) {
      float[] gradient = Arrays.copyOf(gradients[at], INPUT);
      Vectors.multiply(masks[at], gradient);
      updateEmbeddings(shown[at], gradient);
    }
  }

  private int[] dropSome(int[] features) {
    int[] kept = new int[features.length];
    int size = 0;
    int salt = random.nextInt() | 1;
    for (int feature : features) {
      kept[size] = feature;
      size += AdaGradTrainer.isShown(feature, salt, FEATURE_DROPOUT) ? 1 : 0;
    }
    return Arrays.copyOf(kept, size);
  }

  /** Runs one direction, and writes its states into the words' vectors. */
  private Activation[] run(int direction, float[][] joined) {
    Activation[] steps = new Activation[joined.length];
    float[] cell = new float[STATE];
    float[] state = new float[STATE];
    for (int i = 0; i < steps.length; i++) {
      int at = direction == 0 ? i : steps.length - 1 - i;
      Activation step = new Activation();
      step.input = Arrays.copyOf(joined[at], INPUT + STATE);
      System.arraycopy(state, 0, step.input, INPUT, STATE);
      step.gates = layers[direction].forward(step.input);
      step.cellBefore = cell;
      cell = cell.clone();
      step.cell = cell;
      TagNetwork.advance(step.gates, cell, state);
      System.arraycopy(state, 0, joined[at], INPUT + direction * STATE, STATE);
      steps[i] = step;
    }
    return steps;
  }

  private float[] outputGradient(float[] input, int gold) {
    float[] mask = outputMasks[random.nextInt(outputMasks.length)];
    Vectors.multiply(mask, input);
    float[] output = layers[2].forward(input);
    float[] slopes = Softmax.of(tags.scores(output));
    slopes[gold] -= 1;
    if (slopes[gold] > -NEGLIGIBLE) {
      return new float[input.length];
    }
    float[] gradient = new float[output.length];
    for (int tag = 0; tag < slopes.length; tag++) {
      if (Math.abs(slopes[tag]) > 1e-4f) {
        int[] parts = tags.parts(tag);
        for (int i = 0; i < parts.length && parts[i] < gradient.length; i++) {
          gradient[parts[i]] += slopes[tag];
        }
      }
    }
    float[] result = layers[2].backward(input, gradient);
    Vectors.multiply(mask, result);
    return result;
  }

  /** Goes back through one direction, and adds to the gradients of the words' inputs. */
  private void runBack(int direction, Activation[] steps, float[][] gradients) {
    float[] ofCell = new float[STATE];
    float[] ofInput = new float[INPUT + STATE];
    for (int i = steps.length - 1; i >= 0; i--) {
      float[] own = gradients[direction == 0 ? i : steps.length - 1 - i];
      Activation step = steps[i];
      float[] ofGates = new float[TagNetwork.GATES];
      float size = 0;
      for (int j = 0; j < STATE; j++) {
        float ofState = own[INPUT + direction * STATE + j] + ofInput[INPUT + j];
        float forget = 0.5f + 0.5f * step.gates[j];
        float sum = ofCell[j] + ofState * (0.5f + 0.5f * step.gates[2 * STATE + j]);
        ofGates[j] = 0.5f * sum * (step.cellBefore[j] - step.gates[STATE + j]);
        ofGates[STATE + j] = sum * (1 - forget);
        ofGates[2 * STATE + j] = 0.5f * ofState * step.cell[j];
        ofCell[j] = sum * forget;
        size += sum * sum;
      }
      if (size < NEGLIGIBLE * NEGLIGIBLE) {
        Arrays.fill(ofCell, 0);
        Arrays.fill(ofInput, 0);
        continue;
      }
      Vectors.unsquash(step.gates, ofGates);
      ofInput = layers[direction].backward(step.input, ofGates);
      for (int j = 0; j < INPUT; j++) {
        own[j] += ofInput[j];
      }
    }
  }

  private void updateEmbeddings(int[] features, float[] gradient) {
    float square = 0;
    for (float value : gradient) {
      square += value * value / INPUT;
    }
    for (int i = 0; i < features.length && square > 0; i++) {
      squares[features[i]] += square;
      float step = embeddingRate / (float) Math.sqrt(squares[features[i]] + 1e-3f);
      Vectors.add(-step, gradient, embeddings[features[i]]);
    }
  }
}
