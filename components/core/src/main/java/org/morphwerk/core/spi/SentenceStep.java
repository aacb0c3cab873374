package org.morphwerk.core.spi;

import org.morphwerk.core.text.Sentence;

/** A step that looks at a whole sentence. */
public non-sealed interface SentenceStep extends Step {
  /** Adds to a sentence. */
  void process(Sentence sentence);
}
