package org.morphwerk.tagger.internal.tags;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.tagger.internal.corpus.TagInventory;
import org.morphwerk.tagger.internal.words.WordDescription;

/** Gives the probabilities of tags, from the CRF and the network together. Immutable. */
public final class TagModel {
  /** A longer sentence is tagged in pieces, which bounds the memory. */
  public static final int LONGEST_PIECE = 500;

  /** How much each model counts. They err apart, so together they may be a little surer. */
  static final float LINEAR_SHARE = 0.65f;

  static final float NETWORK_SHARE = 0.5f;

  private static final float NEGLIGIBLE = 0.001f;

  private final TagInventory tags;
  private final LinearWeights weights;
  private final TagNetwork network;
  private final TransitionScores transitions;

  public TagModel(TagInventory tags, LinearWeights weights, TagNetwork network) {
    this.tags = tags;
    this.weights = weights;
    this.network = network;
    transitions = new TransitionScores(tags, weights.scalars(), LINEAR_SHARE / LinearWeights.SCALE);
  }

  /** Returns the best of the tags that are allowed, of which there must be one. */
  public TagCandidates candidates(WordDescription word, IntPredicate allowed) {
    float[] partScores = new float[tags.partCount()];
    weights.words().addTo(word.features().clone(), partScores, 0);
    float[] all = tags.scores(partScores);
    weights.scalars().addTo(word.hints().clone(), word.hintTags(), word.hints().length, all);
    for (int tag = 0; tag < all.length; tag++) {
      all[tag] = allowed.test(tag) ? all[tag] / LinearWeights.SCALE : Float.NEGATIVE_INFINITY;
    }
    int[] best = TagPruning.candidates(all);
    float[] scores = new float[best.length];
    for (int i = 0; i < best.length; i++) {
      scores[i] = all[best[i]];
    }
    return new TagCandidates(best, scores, word.view(), network.project(word.features(), best));
  }

  /**
   * Decides on the words of a sentence.
   *
   * @param start the index of the first word that has a letter
   */
  public TagDecision[] decide(TagCandidates[] words, int start) {
    int length = words.length;
    WordDescription.NeighbourView[] views = new WordDescription.NeighbourView[length];
    TagNetwork.Projection[] projections = new TagNetwork.Projection[length];
    int[][] candidates = new int[length][];
    BitSet open = new BitSet(length);
    for (int at = 0; at < length; at++) {
      views[at] = words[at].view;
      projections[at] = words[at].projection;
      candidates[at] = words[at].tags;
      open.set(at, candidates[at].length > 1);
    }
    float[][] fromNetwork = network.scores(projections, open);
    float[][] context = new float[length][];

    float[][] scores = new float[length][];
    float[] coarse = new float[tags.coarseCount()];
    for (int at = 0; at < length; at++) {
      int size = candidates[at].length;
      context[at] = new float[size];

      scores[at] = new float[size];
      if (size > 1) {
        Arrays.fill(coarse, 0);
        weights.contexts().addTo(ContextFeatures.of(views, at, at == start), coarse, 0);
        for (int i = 0; i < size; i++) {
          context[at][i] = tags.score(candidates[at][i], coarse) / LinearWeights.SCALE;

          scores[at][i] =
              LINEAR_SHARE * (words[at].scores[i] + context[at][i])
                  + NETWORK_SHARE * fromNetwork[at][i];
        }
      }
    }
    TagLattice lattice = new TagLattice(candidates, scores, transitions, NEGLIGIBLE);
    TagDecision[] decisions = new TagDecision[length];
    for (int at = 0; at < length; at++) {
      decisions[at] =
          new TagDecision(words[at], context[at], fromNetwork[at], lattice.marginals(at), tags);
    }
    return decisions;
  }

  public void write(ModelOutput out) {
    weights.write(out);
    network.write(out);
  }

  public static TagModel read(ModelInput in, TagInventory tags) {
    return new TagModel(tags, LinearWeights.read(in, tags), TagNetwork.read(in, tags));
  }
}
