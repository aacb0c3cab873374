package org.morphwerk.evaluation.spi;

import java.util.List;

/**
 * What a system answered for one item of a gold standard. Morphwerk implements this, and may add
 * methods.
 *
 * @param <T> the type of the answers, which the {@link Task} describes
 */
public interface Answer<T> {
  /** Returns what the system was given: a word, a reading or the text of a sentence. */
  String input();

  /** Returns the right answers. */
  List<T> gold();

  /** Returns the system's answers. */
  List<T> predicted();

  /**
   * Names the unit that is resampled for intervals and tests. Items of one unit are drawn together.
   */
  default String unit() {
    return input();
  }
}
