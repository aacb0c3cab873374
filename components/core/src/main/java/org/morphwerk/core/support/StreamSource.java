package org.morphwerk.core.support;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;

/**
 * A source that a function opens.
 *
 * @param charset null to detect it
 */
public record StreamSource(String name, Opener opener, @Nullable Charset charset)
    implements Source {
  /** Opens the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static StreamSource of(String name, byte[] bytes) {
    return new StreamSource(name, () -> new ByteArrayInputStream(bytes), null);
  }

  /** Reads all of a source, and says what it was wanted for if that fails. */
  public static byte[] readAll(Source source, String action) {
    try (InputStream in = source.open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error(action, e);
    }
  }

  /** Tells whether a file's name ends in one of some extensions, which bars separate. */
  public static boolean hasExtension(String name, String extensions) {
    // Editors add .txt to a name without showing it.
    return name.matches("(?is).*\\.(" + extensions + ")(\\.txt)?(\\.gz)?");
  }

  /** Tells whether a file's name ends in one of some extensions. */
  public static boolean hasExtension(String name, List<String> extensions) {
    return extensions.stream().anyMatch(extension -> hasExtension(name, Pattern.quote(extension)));
  }

  @Override
  public InputStream open() throws IOException {
    return opener.open();
  }

  @Override
  public Optional<Charset> encoding() {
    return Optional.ofNullable(charset);
  }
}
