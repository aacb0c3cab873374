package org.morphwerk.terms.internal.extraction;

/**
 * A word that a term may have.
 *
 * @param written as in the text
 * @param form the same without capitals that are due to a heading or the start of a sentence
 * @param lemma in the case of {@code form}
 */
record CandidateWord(String written, String form, String lemma, Kind kind) {
  /** What a word can do in a term. */
  enum Kind {
    NOUN,
    ADJECTIVE,
    PARTICIPLE
  }

  boolean isNoun() {
    return kind == Kind.NOUN;
  }

  boolean isInflected() {
    return !form.equals(lemma);
  }

  /** Returns this word and the next as one, which inflects at its end: "left-handed", "O-ring". */
  CandidateWord hyphenated(CandidateWord last) {
    return new CandidateWord(
        written + "-" + last.written, form + "-" + last.form, form + "-" + last.lemma, last.kind);
  }
}
