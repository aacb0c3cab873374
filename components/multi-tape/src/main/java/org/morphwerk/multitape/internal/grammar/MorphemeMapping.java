package org.morphwerk.multitape.internal.grammar;

import java.util.List;

/**
 * Maps words to sequences of morphemes and back. The interpreter and the compiled automaton
 * implement it.
 */
public interface MorphemeMapping {
  /** What a search found, and whether a loop or a limit cut it short. */
  record Found<T>(List<T> items, boolean capped) {}

  /** A word, and its morphemes. */
  record Form(String word, List<Morpheme> morphemes) {}

  /**
   * Returns the sequences of morphemes that the two-level rules allow for a word. The word grammar
   * has not seen them yet.
   */
  Found<List<Morpheme>> analyze(String word);

  /** Returns the words that the two-level rules make of a sequence of entries. */
  Found<Form> generate(List<LexicalEntry> entries);
}
