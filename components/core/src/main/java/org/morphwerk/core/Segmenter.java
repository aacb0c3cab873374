package org.morphwerk.core;

import java.util.List;

/** An analyser that cuts any word into morphs, also a word that it has never seen. */
public interface Segmenter extends Analyzer {
  /**
   * Returns the morphs of the best reading. In order they spell the word, less any spaces in it;
   * only a blank word has none.
   */
  List<Morph> segment(String word);

  /**
   * Returns up to {@code most} readings, best first. A trained segmenter includes the improbable
   * ones that {@link #analyze} leaves out.
   */
  default List<Reading> best(String word, int most) {
    return analyze(word).stream().limit(most).toList();
  }
}
