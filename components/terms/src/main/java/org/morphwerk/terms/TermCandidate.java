package org.morphwerk.terms;

import java.util.List;

/**
 * A phrase that may be a term.
 *
 * @param term its dictionary form
 * @param count how often it occurs, also inside longer candidates
 * @param score its termhood, 0 or more
 * @param forms its spellings in the text, the commonest first
 */
public record TermCandidate(String term, int count, double score, List<String> forms) {
  /** Copies the list. */
  public TermCandidate {
    forms = List.copyOf(forms);
  }
}
