package org.morphwerk.tagger.internal.tags;

import org.morphwerk.tagger.internal.corpus.Softmax;
import org.morphwerk.tagger.internal.corpus.TagInventory;

/** How likely each candidate of a word is in its sentence, and why. */
public final class TagDecision {
  private final TagCandidates candidates;
  private final float[] context;
  private final float[] network;
  private final float[] probabilities;
  private final int best;

  TagDecision(
      TagCandidates candidates,
      float[] context,
      float[] network,
      float[] probabilities,
      TagInventory tags) {
    this.candidates = candidates;
    this.context = context;
    this.network = network;
    this.probabilities = probabilities;
    // The models are too sure of themselves on new text, which raising to the power 5/8 corrects.
    for (int i = 0; i < probabilities.length; i++) {
      double root = Math.sqrt(probabilities[i]);
      probabilities[i] = (float) (root * Math.sqrt(Math.sqrt(root)));
    }
    Softmax.normalize(probabilities);
    best = probabilities.length == 1 ? 0 : fewestErrors(tags);
  }

  /** A tag that is wrong as a whole may still have the right part of speech or features. */
  private int fewestErrors(TagInventory tags) {
    int likeliest = Softmax.best(probabilities);
    if (probabilities[likeliest] > 0.6f) {
      return likeliest;
    }
    float[] gains = probabilities.clone();
    for (int i = 0; i < gains.length; i++) {
      int one = candidates.tags[i];
      for (int j = 0; j < gains.length; j++) {
        int other = candidates.tags[j];
        gains[i] += tags.pos(one) == tags.pos(other) ? probabilities[j] : 0;
        gains[i] += tags.featureSet(one) == tags.featureSet(other) ? probabilities[j] : 0;
      }
    }
    return Softmax.best(gains);
  }

  public TagCandidates candidates() {
    return candidates;
  }

  /** Returns the index of the chosen candidate. */
  public int best() {
    return best;
  }

  public float probability(int index) {
    return probabilities[index];
  }

  /**
   * Returns by how much, in natural logarithms, four things prefer one candidate to another: the
   * word itself, the words next to it, their tags, and the network's view of the whole sentence.
   */
  public float[] preferences(int index, int other) {
    float word = TagModel.LINEAR_SHARE * (candidates.scores[index] - candidates.scores[other]);
    float words = TagModel.LINEAR_SHARE * (context[index] - context[other]);
    float sentence = TagModel.NETWORK_SHARE * (network[index] - network[other]);
    float all =
        (float) (Math.log((probabilities[index] + 1e-30) / (probabilities[other] + 1e-30)) * 8 / 5);
    return new float[] {word, words, all - word - words - sentence, sentence};
  }
}
