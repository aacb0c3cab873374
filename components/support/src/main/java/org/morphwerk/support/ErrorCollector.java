package org.morphwerk.support;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/** Collects errors, so that one run reports all that it can find. */
public final class ErrorCollector {
  private static final int MOST = 20;

  private final List<Diagnostic> found = new ArrayList<>();

  /** Records an error. When there are too many to be useful, it throws them at once. */
  public void add(SourceLocation place, String message) {
    found.add(place.diagnostic(Diagnostic.Severity.ERROR, message));
    if (found.size() == MOST) {
      found.add(SourceLocation.of(place.source()).note("stopped after " + MOST + " errors"));
      throwIfAny();
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Throws the errors recorded so far. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(found);
    }
  }

  /** Does a piece of work, and records its errors in place of throwing them. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      if (found.size() > MOST) {
        throw e;
      }
      e.diagnostics()
          .forEach(
              error ->
                  add(
                      new SourceLocation(
                          error.source(), error.line(), error.column(), error.excerpt()),
                      error.message()));
    }
  }
}
