package org.morphwerk.tagger.internal.tags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.morphwerk.support.learning.AdaGradTrainer;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.learning.SparseRows;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/**
 * Trains the CRF. Its word features also learn to predict tags on their own, since they alone pick
 * the candidates.
 */
public final class LinearTagTrainer {
  private static final int EPOCHS = 10;
  private static final int LEAST_STEPS = 3_000;
  private static final float RATE = 0.05f;

  /** How much the errors in context count for the word features, beside their own errors. */
  private static final float CONTEXT_LOSS = 0.5f;

  private static final float LEAST_WEIGHT = 0.02f;
  private static final float LEAST_IMPORTANCE = 0.05f;
  private static final float NEGLIGIBLE = 0.002f;
  private static final int MOST_SCALARS = 1 << 20;

  private final TagInventory tags;
  private final TagExamples examples;
  private final AdaGradTrainer trainer = new AdaGradTrainer(MOST_SCALARS, RATE);
  private final SparseRows words;
  private final SparseRows contexts;
  private final FeatureNumbers scalars = new FeatureNumbers();
  private final FeatureNumbers pairs = new FeatureNumbers();
  private final List<int[]> pairFeatures = new ArrayList<>();
  private final float[] partScores;
  private final float[] coarseScores;

  private LinearTagTrainer(TagInventory tags, TagExamples examples) {
    this.tags = tags;
    this.examples = examples;
    words = new SparseRows(examples.wordHashes().length, tags.partCount(), trainer);
    contexts = new SparseRows(examples.contextHashes().length, tags.coarseCount(), trainer);
    Arrays.stream(examples.hintHashes()).forEach(scalars::number);
    partScores = new float[tags.partCount()];
    coarseScores = new float[tags.coarseCount()];
  }

  /** Trains, and tells the share of the work that is done after each epoch. */
  public static LinearWeights train(TagInventory tags, TagExamples examples, DoubleConsumer done) {
    return new LinearTagTrainer(tags, examples).train(done);
  }

  private LinearWeights train(DoubleConsumer done) {
    List<TagExamples.Sequence> sequences = examples.sequences();
    // A large treebank needs fewer passes.
    int usual = (int) Math.max(3, Math.min(EPOCHS, 2400 / Math.sqrt(examples.wordCount())));
    int epochs = AdaGradTrainer.epochs(usual, LEAST_STEPS, sequences.size());
    float[] learned =
        trainer.train(
            sequences,
            epochs,
            1,
            new Random(1),
            this::learn,
            epoch -> done.accept((double) epoch / epochs));
    Weights.Builder single = new Weights.Builder(1);
    long[] hashes = scalars.hashes();
    for (int i = 0; i < hashes.length; i++) {
      single.add(
          hashes[i],
          new float[] {learned[i] * LinearWeights.SCALE},
          LEAST_WEIGHT * LinearWeights.SCALE);
    }
    return new LinearWeights(
        words.toWeights(examples.wordHashes(), LEAST_IMPORTANCE, LinearWeights.SCALE),
        contexts.toWeights(examples.contextHashes(), LEAST_IMPORTANCE, LinearWeights.SCALE),
        single.build());
  }

  private void learn(TagExamples.Sequence sentence) {
    int length = sentence.tags.length;
    int[][] candidates = new int[length][];
    float[][] alone = new float[length][];
    float[][] scores = new float[length][];
    for (int at = 0; at < length; at++) {
      float[] all = wordScores(sentence.words[at]);
      candidates[at] = goldFirst(TagPruning.candidates(all), sentence.tags[at]);
      scores[at] = new float[candidates[at].length];
      for (int i = 0; i < scores[at].length; i++) {
        scores[at][i] = all[candidates[at][i]];
      }
      alone[at] = Softmax.of(scores[at]);
      if (scores[at].length > 1) {
        Arrays.fill(coarseScores, 0);
        contexts.addTo(sentence.contexts[at], coarseScores);
        for (int i = 0; i < scores[at].length; i++) {
          scores[at][i] += tags.score(candidates[at][i], coarseScores);
        }
      }
    }
    TagLattice lattice = new TagLattice(candidates, scores, this::factor, NEGLIGIBLE / 4);
    for (int at = 0; at < length; at++) {
      if (candidates[at].length > 1) {
        update(sentence, at, candidates[at], lattice.marginals(at), alone[at]);
      }
      if (at > 0) {
        int[] before = candidates[at - 1];
        int[] own = candidates[at];
        lattice.forEachPair(
            at,
            (left, right, probability) ->
                updatePair(before[left], own[right], probability - (left + right == 0 ? 1 : 0)));
      }
    }
  }

  private float[] wordScores(TagExamples.NumberedWord word) {
    Arrays.fill(partScores, 0);
    words.addTo(word.features, partScores);
    float[] scores = tags.scores(partScores);
    for (int i = 0; i < word.hints.length; i++) {
      scores[word.hintTags[i]] += shown(word.hints[i]);
    }
    return scores;
  }

  private float shown(int scalar) {
    return trainer.isShown(scalar) ? trainer.weight(scalar) : 0;
  }

  private static int[] goldFirst(int[] candidates, int gold) {
    int at = 0;
    while (at < candidates.length && candidates[at] != gold) {
      at++;
    }
    int[] all = at < candidates.length ? candidates : Arrays.copyOf(candidates, at + 1);
    all[at] = all[0];
    all[0] = gold;
    return all;
  }

  private void update(
      TagExamples.Sequence sentence, int at, int[] candidates, float[] marginals, float[] alone) {
    TagExamples.NumberedWord word = sentence.words[at];
    for (int i = 0; i < candidates.length; i++) {
      float gold = i == 0 ? 1 : 0;
      float slope = marginals[i] - gold;
      if (Math.abs(slope) > NEGLIGIBLE) {
        contexts.addGradient(tags.parts(candidates[i]), slope);
      }
      slope = CONTEXT_LOSS * slope + alone[i] - gold;
      if (Math.abs(slope) > NEGLIGIBLE) {
        words.addGradient(tags.parts(candidates[i]), slope);
        for (int hint = 0; hint < word.hints.length; hint++) {
          if (word.hintTags[hint] == candidates[i] && trainer.isShown(word.hints[hint])) {
            trainer.update(word.hints[hint], slope);
          }
        }
      }
    }
    contexts.update(sentence.contexts[at]);
    words.update(word.features);
  }

  private int[] featuresOf(int left, int right) {
    int pair = pairs.number(FeatureNumbers.join(left + 1L, right));
    if (pair == pairFeatures.size()) {
      pairFeatures.add(
          Arrays.stream(TransitionScores.features(tags, left, right))
              .mapToInt(
                  hash -> scalars.size() < MOST_SCALARS ? scalars.number(hash) : scalars.find(hash))
              .filter(number -> number >= 0)
              .toArray());
    }
    return pairFeatures.get(pair);
  }

  private float factor(int left, int right) {
    float score = 0;
    for (int feature : featuresOf(left, right)) {
      score += shown(feature);
    }
    return Softmax.exp(score);
  }

  private void updatePair(int left, int right, float slope) {
    if (Math.abs(slope) > NEGLIGIBLE) {
      for (int feature : featuresOf(left, right)) {
        if (trainer.isShown(feature)) {
          trainer.update(feature, slope);
        }
      }
    }
  }
}
