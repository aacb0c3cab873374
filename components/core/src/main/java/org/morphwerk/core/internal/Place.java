package org.morphwerk.core.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;

/**
 * A place in the user's input, from which messages are made. The parts are those of {@link
 * Diagnostic}.
 */
public record Place(String source, int line, int column, String excerpt) {
  /** For a fault in no file, such as a bad option. */
  public static final Place NOWHERE = of("");

  /** Returns the place that is a whole file. */
  public static Place of(Object source) {
    return new Place(source.toString(), 0, 0, "");
  }

  public Place atColumn(int newColumn) {
    return new Place(source, line, newColumn, excerpt);
  }

  public Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
    return new Diagnostic(severity, source, line, column, message, excerpt);
  }

  public Diagnostic note(String message) {
    return diagnostic(Diagnostic.Severity.NOTE, message);
  }

  public Diagnostic warning(String message) {
    return diagnostic(Diagnostic.Severity.WARNING, message);
  }

  /** Returns an error to throw. */
  public InputException error(String message) {
    return new InputException(List.of(diagnostic(Diagnostic.Severity.ERROR, message)));
  }

  /** Returns an error to throw, for a file that cannot be read or written. */
  public InputException error(String action, IOException cause) {
    InputException error = error("cannot " + action + ": " + reason(cause));
    error.initCause(cause);
    return error;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException blocked) {
      return blocked.getFile() + " is a file, and a folder is needed";
    }
    if (cause instanceof EOFException) {
      return "it ends too early";
    }
    String reason =
        cause instanceof FileSystemException failed ? failed.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason.toLowerCase(Locale.ROOT);
  }
}
