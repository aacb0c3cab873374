package org.morphwerk.core;

import java.util.List;

/** Gives the words for readings. Implementations are safe to share between threads. */
public interface Generator {
  /**
   * Returns the forms of a reading in the model's {@link Reading#notation notation}, best first.
   */
  List<String> generate(String reading);
}
