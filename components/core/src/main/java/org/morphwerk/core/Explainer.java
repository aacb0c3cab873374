package org.morphwerk.core;

/** An analyser that can say why a word got its result. Load a model in this role to get one. */
public interface Explainer extends Analyzer {
  /** Returns lines of text for people to read. */
  String explain(String word);

  /** Says why a word has a reading, or what keeps it from having it. */
  default String explain(String word, String reading) {
    boolean has = analyze(word).stream().anyMatch(found -> found.notation().equals(reading));
    return word
        + (has ? " has" : " does not have")
        + " the reading "
        + reading
        + "\n\n"
        + explain(word);
  }
}
