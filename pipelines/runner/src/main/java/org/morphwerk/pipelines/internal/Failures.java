package org.morphwerk.pipelines.internal;

import java.util.List;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/** Turns what a component throws into one message for the user. */
public final class Failures {
  private Failures() {}

  /** Returns our own error if one lies beneath, or else names the innermost cause at a place. */
  public static InputException explain(Exception thrown, SourceLocation place, String what) {
    Throwable cause = thrown;
    while (!(cause instanceof InputException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof InputException ours) {
      // An error that names no file, such as a missing parameter, belongs to the component's line.
      List<Diagnostic> errors = ours.diagnostics();
      return errors.size() == 1 && errors.get(0).source().isEmpty()
          ? place.error(errors.get(0).message())
          : ours;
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
