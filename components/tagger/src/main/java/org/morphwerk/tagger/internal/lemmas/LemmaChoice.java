package org.morphwerk.tagger.internal.lemmas;

import java.util.List;
import java.util.Set;

/**
 * A lemma, and what it was chosen from.
 *
 * @param ranked the likeliest first; all but that one are in lower case
 */
public record LemmaChoice(List<Option> ranked) {
  /** A candidate, with what proposed it. */
  public record Option(String lemma, float probability, Set<LemmaSource> sources) {}

  public String lemma() {
    return ranked.get(0).lemma;
  }

  public float probability() {
    return ranked.get(0).probability;
  }
}
