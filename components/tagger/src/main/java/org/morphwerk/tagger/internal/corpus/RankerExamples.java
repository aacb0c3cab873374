package org.morphwerk.tagger.internal.corpus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.morphwerk.support.learning.Ranker;
import org.morphwerk.support.learning.Weights;

/** Collects choices among candidates, and learns from them. */
public final class RankerExamples {
  private final Ranker ranker = new Ranker();
  private final List<Choice> choices = new ArrayList<>();

  private record Choice(List<long[]> candidates, BitSet right) {}

  /** Adds a choice, unless all its candidates are right or none is. */
  public void add(List<long[]> candidates, IntPredicate isRight) {
    BitSet right = new BitSet(candidates.size());
    for (int i = 0; i < candidates.size(); i++) {
      right.set(i, isRight.test(i));
    }
    if (right.isEmpty() || right.cardinality() == candidates.size()) {
      return;
    }
    // Where a candidate has no features, it is those of the others that must speak against them.
    boolean all = candidates.get(right.nextSetBit(0)).length == 0;
    for (int i = 0; i < candidates.size(); i++) {
      if (all || right.get(i)) {
        ranker.admit(candidates.get(i));
      }
    }
    choices.add(new Choice(candidates, right));
  }

  /** Adds a question whose answer is yes if the weights of its features add up to more than 0. */
  public void add(long[] features, boolean yes) {
    add(List.of(features, new long[0]), candidate -> (candidate == 0) == yes);
  }

  /** Gives weights to features that only wrong candidates may have. */
  public void admit(long[] features) {
    ranker.admit(features);
  }

  public int size() {
    return choices.size();
  }

  /** Returns the weights, and forgets the choices. */
  public Weights train() {
    List<Ranker.Question> questions = new ArrayList<>(choices.size());
    while (!choices.isEmpty()) {
      Choice choice = choices.remove(choices.size() - 1);
      questions.add(ranker.question(choice.candidates, choice.right));
    }
    return ranker.train(questions);
  }

  /** Returns the sum of the weights of some features, whose array is overwritten. */
  public static float score(Weights weights, long[] features) {
    float[] sum = new float[1];
    weights.addTo(features, sum, 0);
    return sum[0];
  }

  /** Returns the probabilities of candidates by their features, whose arrays are overwritten. */
  public static float[] probabilities(Weights weights, List<long[]> candidates) {
    float[] scores = new float[candidates.size()];
    for (int i = 0; i < scores.length && scores.length > 1; i++) {
      weights.addTo(candidates.get(i), scores, i);
    }
    return Softmax.of(scores);
  }
}
