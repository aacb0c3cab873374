package org.morphwerk.terms;

import java.util.List;

/**
 * A glossary term in a source text, and which of its target terms the translation has.
 *
 * @param term as the glossary has it
 * @param matches its occurrences in the source text
 * @param targets all its target terms
 */
public record Finding(String term, List<TermMatch> matches, List<Target> targets) {
  /** Copies the lists. */
  public Finding {
    matches = List.copyOf(matches);
    targets = List.copyOf(targets);
  }

  /**
   * A target term.
   *
   * @param term as the glossary has it
   * @param matches its occurrences in the translation
   */
  public record Target(String term, List<TermMatch> matches) {
    /** Copies the list. */
    public Target {
      matches = List.copyOf(matches);
    }

    /** Tells whether the translation has it. */
    public boolean found() {
      return !matches.isEmpty();
    }
  }

  /** Tells whether the translation has any of the target terms. */
  public boolean found() {
    return targets.stream().anyMatch(Target::found);
  }

  /** Tells whether all matches of the term, or all those of its target terms, are cautious. */
  public boolean cautious() {
    return allCautious(matches)
        || allCautious(targets.stream().flatMap(target -> target.matches().stream()).toList());
  }

  /** Tells whether all matches of the term, or all those of one target term, are cautious. */
  public boolean cautious(Target target) {
    return allCautious(matches) || allCautious(target.matches());
  }

  private static boolean allCautious(List<TermMatch> matches) {
    return !matches.isEmpty() && matches.stream().allMatch(TermMatch::cautious);
  }
}
