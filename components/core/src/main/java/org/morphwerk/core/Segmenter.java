package org.morphwerk.core;

import java.util.List;

/** An analyser that cuts any word into morphs, also a word that it has never seen. */
public interface Segmenter extends Analyzer {
  /**
   * Returns the morphs of the best reading. In order they spell the word, less any spaces in it;
   * only a blank word has none.
   */
  List<Morph> segment(String word);
}
