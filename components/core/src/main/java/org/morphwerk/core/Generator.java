package org.morphwerk.core;

import java.util.List;
import java.util.function.Consumer;

/** Gives the words for readings. Implementations are safe to share between threads. */
public interface Generator {
  /**
   * Returns the forms of a reading in the model's {@link Reading#notation notation}, best first.
   * There are none for a text that is not in that notation. A model with {@code lemma+UPOS+FEATS}
   * takes some of the features too, and gives each form that does not contradict them.
   */
  List<String> generate(String reading);

  /**
   * Returns the forms of a reading, and warns a listener if the reading is malformed or the search
   * reached a limit.
   */
  default List<String> generate(String reading, Consumer<Diagnostic> listener) {
    return generate(reading);
  }
}
