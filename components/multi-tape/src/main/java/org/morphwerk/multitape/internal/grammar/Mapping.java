package org.morphwerk.multitape.internal.grammar;

import java.util.List;
import java.util.function.Function;

/** The way between words and strings of morphemes, by an interpreter or an automaton. */
public interface Mapping {
  /** What a search found, and whether a loop or a limit cut it short. */
  record Found<T>(List<T> items, boolean capped) {}

  /** A word, and its morphemes. */
  record Form(String word, List<Morpheme> morphemes) {}

  /**
   * Returns a function for one thread from a word to its morphemes. They obey the two-level rules,
   * and are still to be parsed.
   */
  Function<String, Found<List<Morpheme>>> newAnalysis();

  /** Returns the like from some entries to their words. */
  Function<List<Entry>, Found<Form>> newGeneration();
}
