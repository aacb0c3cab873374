package org.morphwerk.support;

/** A model that can parse its own notation, as it is needed for the readings in a gold file. */
public interface NotationParser {
  /** Returns the lemma of a reading in this model's notation, or the text itself if it has none. */
  String lemma(String notation);
}
