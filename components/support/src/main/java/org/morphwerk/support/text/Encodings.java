package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detects the encoding from the bytes of a text. */
final class Encodings {
  private static final List<Charset> MARKED =
      List.of(
          UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final Pattern NO_CHANCE =
      Pattern.compile("\\w\\P{ASCII}|\\P{ASCII}\\w|(?:\\P{ASCII}\\p{ASCII}*+){4}");

  private Encodings() {}

  /** Returns the encoding that a byte-order mark declares, and skips the mark. */
  static @Nullable Charset marked(ByteBuffer bytes) {
    for (Charset charset : MARKED) {
      ByteBuffer mark = ByteBuffer.wrap("\uFEFF".getBytes(charset));
      int length = mark.remaining();
      if (bytes.remaining() >= length && bytes.slice(bytes.position(), length).equals(mark)) {
        bytes.position(bytes.position() + length);
        return charset;
      }
    }
    return null;
  }

  /** Detects UTF-16 without a mark by the zero byte beside each space or line end. */
  static @Nullable Charset unmarkedUtf16(ByteBuffer bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.remaining(); i++) {
      zeros[i & 1] += bytes.get(bytes.position() + i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most * 40 < bytes.remaining() || Math.min(zeros[0], zeros[1]) * 10 > most) {
      return null;
    }
    return zeros[1] == most ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /**
   * Tells whether bytes are UTF-8 beyond doubt. Text in a code page is almost never valid UTF-8,
   * except for a short word in a script of its own.
   */
  static boolean isPlainlyUtf8(ByteBuffer bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    return !UTF_8.newDecoder().decode(bytes.duplicate(), text, false).isError()
        && NO_CHANCE.matcher(text.flip()).find();
  }

  /** Guesses a code page: accents stand among ASCII letters, Cyrillic letters among each other. */
  static Charset legacy(ByteBuffer bytes) {
    int high = 0;
    int inRuns = 0;
    for (int i = bytes.position(), run = 0; i < bytes.limit(); i++) {
      run = (bytes.get(i) & 0xff) >= 0xc0 ? run + 1 : 0;
      high += run > 0 ? 1 : 0;
      inRuns += run > 2 ? 1 : 0;
    }
    return Charset.forName(inRuns * 4 > high ? "windows-1251" : "windows-1252");
  }
}
