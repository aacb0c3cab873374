package org.morphwerk.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives the readings of words. Implementations are safe to share between threads. */
public interface Analyzer {
  /** Returns the readings of a word, best first; none if the model has none for it. */
  List<Reading> analyze(String word);

  /**
   * Returns the readings of a word, and warns a listener if they are incomplete because the search
   * reached a limit.
   */
  default List<Reading> analyze(String word, Consumer<Diagnostic> listener) {
    return analyze(word);
  }

  /** Tells whether its readings have lemmas. Those of a trained segmenter have none. */
  default boolean hasLemmas() {
    return true;
  }

  /**
   * Returns every stem that a word may have, as a search engine wants them: the lemmas of its
   * readings, and then the lexical forms of their roots.
   */
  default List<String> stems(String word) {
    List<Reading> all = analyze(word);
    // Beside a reading that is known, a guess would only add noise.
    List<Reading> readings =
        all.stream().allMatch(Reading::guessed)
            ? all
            : all.stream().filter(reading -> !reading.guessed()).toList();
    return Stream.concat(
            readings.stream().flatMap(reading -> reading.lemma().stream()),
            readings.stream()
                .flatMap(reading -> reading.morphs().stream())
                .filter(morph -> morph.kind() == MorphKind.ROOT)
                .map(Morph::lexicalForm))
        .distinct()
        .toList();
  }
}
