package org.morphwerk.pipelines.internal;

import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/** Turns what UIMA throws into one message for the user. */
final class Failures {
  private Failures() {}

  /** Returns our own error if one lies beneath, or else names the innermost cause at a place. */
  static InputException explain(Exception thrown, SourceLocation place, String what) {
    Throwable cause = thrown;
    while (!(cause instanceof InputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof InputException ours) {
      return ours;
    }
    if (cause instanceof OutOfMemoryError exhausted) {
      throw exhausted;
    }
    InputException error =
        place.error(
            what
                + ": "
                + (cause.getMessage() == null ? cause : cause.getMessage().replace('\n', ' ')));
    error.initCause(thrown);
    return error;
  }
}
