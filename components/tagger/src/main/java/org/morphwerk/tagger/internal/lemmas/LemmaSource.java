package org.morphwerk.tagger.internal.lemmas;

/** What proposes a lemma. */
public enum LemmaSource {
  TREEBANK(1, "the treebank"),
  ANALYSER(2, "a reading"),
  EDIT(4, "an edit"),
  FORM(8, "the form");

  private final int bit;
  private final String label;

  LemmaSource(int bit, String label) {
    this.bit = bit;
    this.label = label;
  }

  int bit() {
    return bit;
  }

  @Override
  public String toString() {
    return label;
  }
}
