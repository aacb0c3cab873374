package org.morphwerk.core;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;

/**
 * A position in the input, from which messages are made. The components are those of {@link
 * Diagnostic}.
 */
public record SourceLocation(String source, int line, int column, String excerpt)
    implements Serializable {
  /** For a fault in no file, such as a bad option. */
  public static final SourceLocation NOWHERE = of("");

  /** Returns the location that stands for a whole file. */
  public static SourceLocation of(Object source) {
    return new SourceLocation(source.toString(), 0, 0, "");
  }

  /** Returns the same line, at another column. */
  public SourceLocation atColumn(int newColumn) {
    return new SourceLocation(source, line, newColumn, excerpt);
  }

  /** Returns a message about this location. */
  public Diagnostic diagnostic(Diagnostic.Severity severity, String message) {
    return new Diagnostic(severity, source, line, column, message, excerpt);
  }

  /** Returns a note about this location. */
  public Diagnostic note(String message) {
    return diagnostic(Diagnostic.Severity.NOTE, message);
  }

  /** Returns a warning about this location. */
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
