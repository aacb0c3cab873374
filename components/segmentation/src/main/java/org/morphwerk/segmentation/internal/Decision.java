package org.morphwerk.segmentation.internal;

/**
 * Chooses how a word was formed. It stays whole unless the cuts together are more probable
 * (combinatory ambiguity), and then the most probable cut wins (intersectional ambiguity).
 */
final class Decision implements WordFormation.Listener {
  private final int written;
  private double whole;
  private double cuts;
  private double bestProbability;
  private int best;

  /** Starts to decide on a word of which {@code written} letters stand in the text. */
  Decision(int written) {
    this.written = written;
  }

  @Override
  public void candidate(int step, double probability, LearnedAffix affix, boolean known) {
    if (step == LastStep.WHOLE) {
      whole = probability;
    } else if (LastStep.cut(step) < written) {
      cuts += probability;
      if (probability > bestProbability) {
        bestProbability = probability;
        best = step;
      }
    }
  }

  /** Returns a candidate's share of the total probability. */
  double share(double probability) {
    return whole + cuts > 0 ? probability / (whole + cuts) : 1;
  }

  /** Returns the winner, with its share. */
  int step() {
    return cuts > whole
        ? LastStep.withProbability(best, share(bestProbability))
        : LastStep.withProbability(LastStep.WHOLE, share(whole));
  }
}
