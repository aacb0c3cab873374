package org.morphwerk.core.spi;

import org.morphwerk.core.text.Analysis;

/**
 * A step that looks at one word. Its result must depend on its arguments alone: a pipeline caches
 * it, and does not ask again for a word that it has seen recently.
 */
public non-sealed interface WordStep extends Step {
  /**
   * Returns the analysis of a word with what this step adds, or the same one if it adds nothing.
   *
   * @param startsSentence whether no word with a letter comes before it in its sentence
   */
  Analysis process(Analysis word, boolean startsSentence);
}
