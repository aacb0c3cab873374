package org.morphwerk.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.StreamSource;

/** Named bytes to read: a file, a resource, a stream or a string. Text may be gzip-compressed. */
public interface Source {
  /** Returns the name that messages use. Its extension may decide how the content is read. */
  String name();

  /** Opens the bytes. The caller closes the stream. */
  InputStream open() throws IOException;

  /** Returns the encoding of a text, or nothing if it is to be detected. */
  default Optional<Charset> encoding() {
    return Optional.empty();
  }

  /**
   * Returns another file from the same place, such as the {@code .aff} file of a {@code .dic}.
   *
   * @param name in the form of {@link #name}, with any folders
   */
  default Source sibling(String name) {
    return new StreamSource(
        name,
        () -> {
          throw new NoSuchFileException(name);
        },
        null);
  }

  /** Returns the same bytes with a known encoding. */
  default Source withEncoding(Charset encoding) {
    return new StreamSource(name(), this::open, requireNonNull(encoding));
  }

  /** Returns a file. */
  static Source of(Path file) {
    return ModelLocation.of(file);
  }

  /** Returns a text that is in memory. */
  static Source of(String name, String text) {
    return new StreamSource(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8);
  }

  /** Returns a stream, which can be read once and is then closed. */
  static Source of(String name, InputStream in) {
    return new StreamSource(name, () -> in, null);
  }
}
