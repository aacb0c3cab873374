package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The expected counts of affixes, roots and compounds in the training words: the E-step of
 * training.
 */
final class ExpectedCounts {
  private final WordFormation model;
  private final IdentityHashMap<LearnedAffix, Uses> uses = new IdentityHashMap<>();
  private final double[] allParadigms = new double[Paradigms.COUNT];
  private final List<Candidate> candidates = new ArrayList<>();

  /** A way to form the word at hand. */
  private record Candidate(int step, double probability, LearnedAffix affix, boolean known) {}

  /** How probable it is that a word is a root, and that it ends in an inflection. */
  record Shares(double root, double inflected) {}

  /** The expected uses of one affix. */
  private static final class Uses {
    private final double[] byChange = new double[LastStep.MOST_CHANGES + 1];
    private final double[] byParadigm = new double[Paradigms.COUNT];
  }

  ExpectedCounts(WordFormation model) {
    this.model = model;
  }

  Shares add(String word, int slot) {
    candidates.clear();
    model.propose(
        word,
        false,
        (step, probability, affix, known) ->
            candidates.add(new Candidate(step, probability, affix, known)));
    double total = 0;
    for (Candidate candidate : candidates) {
      total += candidate.probability();
    }
    if (total == 0) {
      return new Shares(0, 0);
    }
    int paradigm = model.words().paradigm(slot);
    allParadigms[paradigm]++;
    double inflected = 0;
    for (Candidate candidate : candidates) {
      double share = candidate.probability() / total;
      inflected += candidate.affix().isInflection() ? share : 0;
      // Any frequent ending "explains" words whose bases are unseen, and would feed on itself.
      if (candidate.known()) {
        Uses counts = uses(candidate.affix());
        counts.byChange[LastStep.change(candidate.step())] += share;
        counts.byParadigm[paradigm] += share;
      }
    }
    return new Shares(candidates.get(0).probability() / total, inflected);
  }

  private Uses uses(LearnedAffix affix) {
    return uses.computeIfAbsent(affix, unused -> new Uses());
  }

  double total(LearnedAffix affix) {
    return Arrays.stream(uses(affix).byChange).sum();
  }

  double withChange(LearnedAffix affix, int change) {
    return uses(affix).byChange[change];
  }

  float[] paradigmOdds(LearnedAffix affix) {
    return Paradigms.odds(uses(affix).byParadigm, allParadigms);
  }
}
