package org.morphwerk.core;

import java.util.List;

/** Gives the readings of words. Implementations are safe to share between threads. */
public interface Analyzer {
  /** Returns the readings of a word, best first; none if the model has none for it. */
  List<Reading> analyze(String word);
}
