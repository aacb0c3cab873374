package org.morphwerk.core.spi;

import java.io.IOException;
import java.io.OutputStream;
import org.morphwerk.core.text.Document;

/**
 * Writes analysed text. Several threads may use one format at once, each on its own part of the
 * text.
 */
public interface OutputFormat {
  /** Returns the name that {@code analyze --to} takes. */
  String name();

  /** Returns the extension of its files, without the dot. */
  default String extension() {
    return name();
  }

  /** Writes what comes before the first document of a file. */
  default void begin(String title, OutputStream out) throws IOException {}

  /** Writes a document, or a part of one. It must not close the stream. */
  void write(Document document, OutputStream out) throws IOException;

  /** Writes what comes after the last document of a file. */
  default void end(OutputStream out) throws IOException {}
}
