package org.morphwerk.inflection.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.morphwerk.inflection.support.rules.StepBudget;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.Notation;

/**
 * A reading to generate, and the candidate forms for it. Among the forms whose features unify with
 * the reading's, it keeps those that state most of them and have the fewest affixes that were not
 * asked for.
 */
public final class GenerationRequest {
  private final Notation reading;
  private final FeatureSet wanted;
  private final StepBudget budget = new StepBudget();
  private final List<Offer> offers = new ArrayList<>();
  private int mostStated = -1;
  private int fewestIdle;
  private boolean understood;

  /** A form, and how likely it is. */
  private record Offer(String text, double score) {}

  GenerationRequest(Notation reading, FeatureSet wanted) {
    this.reading = reading;
    this.wanted = wanted;
    understood = reading.features().isEmpty();
  }

  public String lemma() {
    return reading.lemma();
  }

  public String pos() {
    return reading.pos();
  }

  public StepBudget budget() {
    return budget;
  }

  /** Tells whether a form with some features may still become one that is wanted. */
  public boolean allows(FeatureSet features) {
    understood |= stated(features) > 0;
    return features.unifiable(wanted);
  }

  /** Returns how many of the wanted features a set states. */
  public int stated(FeatureSet features) {
    int stated = 0;
    for (String name : reading.features().names()) {
      stated += features.states(name) ? 1 : 0;
    }
    return stated;
  }

  /**
   * Offers a form.
   *
   * @param idle how many of its affixes state nothing that is wanted
   */
  public void offer(String text, FeatureSet features, int idle, double score) {
    if (!allows(features)) {
      return;
    }
    int stated = stated(features);
    if (stated > mostStated || (stated == mostStated && idle < fewestIdle)) {
      offers.clear();
      mostStated = stated;
      fewestIdle = idle;
    }
    if (stated == mostStated && idle == fewestIdle) {
      if (offers.size() == Limit.READINGS.value()) {
        budget.exhaust();
      } else {
        offers.add(new Offer(text, score));
      }
    }
  }

  /** Returns the forms that count, best first. A noun has none for a tense, say. */
  List<String> forms() {
    return !understood
        ? List.of()
        : offers.stream()
            .sorted(Comparator.comparingDouble(offer -> -offer.score()))
            .map(Offer::text)
            .distinct()
            .toList();
  }
}
