package org.morphwerk.support;

import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Reading;

/**
 * An analyser that can hand over the notations of its readings as the bytes that it stores. A
 * transducer finds a reading so quickly that even making a {@link Reading} for it would slow {@code
 * lookup} down by a third.
 */
public interface NotationLookup {
  /** Receives a notation in UTF-8. The bytes are valid only during the call. */
  @FunctionalInterface
  interface Receiver {
    void accept(byte[] bytes, int offset, int length);
  }

  /**
   * Returns a look-up for one thread. For each word that it is given, it hands over the notations
   * of the readings that {@link Analyzer#analyze} finds, in the same order.
   */
  Consumer<String> newLookup(Receiver notations, Consumer<Diagnostic> listener);
}
