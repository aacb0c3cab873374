package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.core.support.StreamSource.Opener;

/**
 * A text as people save it: perhaps gzipped, with or without a byte-order mark, in any encoding.
 */
public final class TextSource implements Source {
  private static final int MOST_WARNINGS = 100;

  private final AtomicInteger warned = new AtomicInteger();
  private final String name;
  private final Source origin;
  private final @Nullable Charset encoding;
  private final Consumer<Diagnostic> warnings;

  /** Whether its reader keeps what it reads, and so must be guarded against decompression bombs. */
  private final boolean held;

  /**
   * Describes a text.
   *
   * @param encoding for text with no byte-order mark; null to detect it
   */
  public TextSource(
      String name, Opener opener, @Nullable Charset encoding, Consumer<Diagnostic> warnings) {
    this(new StreamSource(name, opener, null), encoding, warnings, true);
  }

  private TextSource(
      Source origin, @Nullable Charset encoding, Consumer<Diagnostic> warnings, boolean held) {
    this.held = held;
    this.origin = origin;
    name = origin.name();
    this.encoding = encoding;
    this.warnings = warnings;
  }

  public static TextSource of(
      Path file, @Nullable Charset encoding, Consumer<Diagnostic> warnings) {
    return new TextSource(Source.of(file), encoding, warnings, true);
  }

  /** Returns the text of a source. One that is a text already keeps its own listener. */
  public static TextSource of(Source source, Consumer<Diagnostic> warnings) {
    return source instanceof TextSource text
        ? text
        : new TextSource(source, source.encoding().orElse(null), warnings, true);
  }

  /** Returns the text at a path, or at a file: or classpath: location. */
  public static TextSource at(String location, Consumer<Diagnostic> warnings) {
    return of(ModelLocation.ofText(location), warnings);
  }

  /** Returns text that is already in memory. */
  public static TextSource of(String name, String text, Consumer<Diagnostic> warnings) {
    return new TextSource(
        name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8, warnings);
  }

  /** Returns the encoding that a user named at a place. */
  public static Charset encoding(String name, SourceLocation place) {
    try {
      return Charset.forName(name.equalsIgnoreCase("latin-1") ? "latin1" : name);
    } catch (IllegalArgumentException e) {
      throw place.error(
          "unknown encoding '" + name + "'; some are UTF-8, UTF-16, latin1 and windows-1251");
    }
  }

  /** Tells whether a file's name ends in one of some extensions, which bars separate. */
  public static boolean hasExtension(String name, String extensions) {
    return StreamSource.hasExtension(name, extensions);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public InputStream open() throws IOException {
    return origin.open();
  }

  @Override
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  @Override
  public Source sibling(String other) {
    return origin.sibling(other);
  }

  /**
   * Opens the bytes, decompressed but not decoded, for a format that is no text or names its
   * encoding.
   */
  public InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(origin.open());
    try {
      in.mark(2);
      boolean packed = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return packed
          ? new BufferedInputStream(
              GuardedDecompression.gzip(name, InputStream.nullInputStream(), in, held))
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Returns the text of other bytes. An encoding that the user gave wins over the declared one. */
  public TextSource withBytes(Opener bytes, @Nullable Charset declared) {
    return new TextSource(name, bytes, encoding != null ? encoding : declared, warnings);
  }

  /**
   * Returns it for a reader whose memory does not grow with it, so that it may decompress to any
   * size.
   */
  public TextSource streamed() {
    return new TextSource(origin, encoding, warnings, false);
  }

  /** Passes a warning on, unless there have been so many that more would only be noise. */
  public void warn(Diagnostic warning) {
    int earlier = warned.getAndUpdate(count -> Math.min(count, MOST_WARNINGS) + 1);
    if (earlier <= MOST_WARNINGS) {
      warnings.accept(
          earlier < MOST_WARNINGS
              ? warning
              : SourceLocation.of(name)
                  .note("there are more warnings about this file than these " + MOST_WARNINGS));
    }
  }

  /** Starts to read line by line. */
  public Lines lines() {
    return new Lines(name, decoder(), false);
  }

  /** Starts to read running text, whose very long lines come in pieces, broken at spaces. */
  public Lines wrappedLines() {
    return new Lines(name, decoder(), true);
  }

  /** Returns the whole text, with its line ends as they are and without a byte-order mark. */
  public String read() {
    try (Characters characters = characters()) {
      StringBuilder text = new StringBuilder();
      boolean more = true;
      while (more) {
        more = characters.appendTo(text);
      }
      return text.toString();
    }
  }

  /** Starts to read the same bit by bit. */
  public Characters characters() {
    return new Characters(decoder());
  }

  /** A text that is being read. */
  public static final class Characters implements AutoCloseable {
    private final Decoder decoder;
    private final char[] chars = new char[1 << 14];

    private Characters(Decoder decoder) {
      this.decoder = decoder;
    }

    /** Appends some more of it, or tells that there is none. */
    public boolean appendTo(StringBuilder text) {
      int count = decoder.read(chars);
      text.append(chars, 0, Math.max(0, count));
      return count >= 0;
    }

    @Override
    public void close() {
      decoder.close();
    }
  }

  private Decoder decoder() {
    try {
      return new Decoder(name, origin.open(), encoding, held, warnings);
    } catch (IOException e) {
      throw SourceLocation.of(name).error("read it", e);
    }
  }
}
