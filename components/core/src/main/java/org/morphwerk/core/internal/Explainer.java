package org.morphwerk.core.internal;

import org.morphwerk.core.Analyzer;

/** A model that can say why a word got its result. */
public interface Explainer extends Analyzer {
  /** Returns lines of text for people to read. */
  String explain(String word);
}
