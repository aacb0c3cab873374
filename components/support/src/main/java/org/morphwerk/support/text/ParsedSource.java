package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.morphwerk.core.Source;

/**
 * Data that has been read already. It can be passed to a trainer as a {@link Source}; our own
 * readers then take it as it is, with the line numbers of its file.
 */
public interface ParsedSource extends Source {
  /** Returns the data as the text of a file. */
  String text();

  @Override
  default InputStream open() {
    return new ByteArrayInputStream(text().getBytes(UTF_8));
  }
}
