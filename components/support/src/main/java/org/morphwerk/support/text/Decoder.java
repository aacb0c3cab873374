package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/**
 * Turns bytes into characters as they arrive, so that a pipe is answered line by line.
 *
 * <p>Text is taken for UTF-8 until a byte shows otherwise. If all before that byte was ASCII, the
 * rest is read in a guessed code page; if not, the file mixes encodings and is refused.
 */
final class Decoder implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final String OPTION = "--encoding (or 'encoding' in an experiment)";

  private final String name;
  private final Consumer<Diagnostic> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private InputStream in;
  private CharsetDecoder decoder = UTF_8.newDecoder();
  private @Nullable Charset overruled;
  private boolean guessing;
  private boolean guessed;
  private boolean ended;
  private int line = 1;
  private char previous;
  private int bitsSeen;

  Decoder(
      String name,
      InputStream in,
      @Nullable Charset given,
      boolean held,
      Consumer<Diagnostic> warnings)
      throws IOException {
    this.name = name;
    this.in = in;
    this.warnings = warnings;
    try {
      start(given, held);
    } catch (IOException | InputException e) {
      in.close();
      throw e;
    }
  }

  private void start(@Nullable Charset given, boolean held) throws IOException {
    fillStart();
    if (bytes.remaining() > 1 && bytes.getShort(0) == (short) 0x1f8b) {
      InputStream start = new ByteArrayInputStream(Arrays.copyOf(bytes.array(), bytes.limit()));
      in = GuardedDecompression.gzip(name, start, in, held);
      bytes.limit(0);
      ended = false;
      fillStart();
    }
    Charset charset = Encodings.marked(bytes);
    // One --encoding serves all of a command's files, and editors leave stale declarations.
    if (charset == null
        && given != null
        && !given.name().contains("UTF")
        && Encodings.isPlainlyUtf8(bytes)) {
      warnings.accept(
          SourceLocation.of(name).note("this file is UTF-8, and is read as that, not as " + given));
      charset = UTF_8;
      overruled = given;
    }
    charset = charset != null ? charset : given;
    charset = charset != null ? charset : Encodings.unmarkedUtf16(bytes);
    guessing = charset == null;
    if (charset != null) {
      decoder = charset.newDecoder();
    } else if (isBinary()) {
      throw SourceLocation.of(name).error("this is not a text file; save it as plain text");
    }
  }

  // Four bytes hold any mark, but a short first line must not wait for the second.
  private void fillStart() throws IOException {
    while (!ended
        && bytes.limit() < 4
        && !(bytes.hasRemaining() && bytes.get(bytes.limit() - 1) == '\n')) {
      fill();
    }
  }

  private boolean isBinary() {
    int length = Math.min(bytes.limit(), 1024);
    String start = new String(bytes.array(), 0, length, StandardCharsets.ISO_8859_1);
    long controls = start.chars().filter(c -> c < '\t').count();
    return start.startsWith("PK\3\4") || start.startsWith("%PDF-") || controls > 8 + length / 50;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Reads at least one character, and returns how many, or -1 at the end. */
  int read(char[] chars) {
    CharBuffer out = CharBuffer.wrap(chars);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > 0) {
        note(chars, out.position());
        return out.position();
      } else if (result.isError()) {
        changeEncoding();
      } else if (ended) {
        return -1;
      } else {
        try {
          fill();
        } catch (IOException e) {
          throw SourceLocation.of(name).error("read it", e);
        }
      }
    }
  }

  private void note(char[] chars, int count) {
    for (int i = 0; i < count; i++) {
      char c = chars[i];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      }
      if (guessed && previous == 'Ã' && c >= '\u00A0' && c <= '¿') {
        warnings.accept(
            new SourceLocation(name, line, 0, "")
                .warning(
                    "this line seems to be UTF-8, and comes out garbled; save all of the file in"
                        + " one encoding"));
        guessed = false;
      }
      bitsSeen |= c;
      previous = c;
    }
  }

  private void changeEncoding() {
    SourceLocation place = new SourceLocation(name, line, 0, "");
    String fault =
        String.format(
            Locale.ROOT,
            "the byte 0x%02X is not %s",
            bytes.get(bytes.position()),
            decoder.charset());
    if (overruled != null) {
      warnings.accept(place.warning(fault + ", so the rest is read as " + overruled));
      decoder = overruled.newDecoder();
      overruled = null;
      return;
    }
    if (!guessing) {
      throw place.error(fault + "; name the right encoding with " + OPTION);
    }
    if (bitsSeen > 0x7f) {
      throw place.error(
          fault
              + ", though the text before it is; save all of it in one encoding, or name that with "
              + OPTION);
    }
    Charset guess = Encodings.legacy(bytes);
    warnings.accept(
        place.warning(
            fault + ", so the file is read as " + guess + "; if that is wrong, use " + OPTION));
    decoder = guess.newDecoder();
    guessed = true;
    guessing = false;
  }

  /** Tells whether {@link #read} would return without waiting for the writer of a pipe. */
  boolean ready() {
    try {
      return ended || bytes.hasRemaining() || in.available() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw SourceLocation.of(name).error("read it", e);
    }
  }
}
