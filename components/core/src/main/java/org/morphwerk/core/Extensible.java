package org.morphwerk.core;

import java.util.function.Consumer;

/** An analyser to whose lexicon a user can add words. */
public interface Extensible extends Analyzer {
  /**
   * Returns a model that also has the words of a user dictionary. This model does not change.
   *
   * @throws InputException if a line of the dictionary is faulty
   */
  Extensible withWords(Source dictionary, Consumer<Diagnostic> listener);
}
