package org.morphwerk.segmentation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.TextSource;

/**
 * Puts {@code @@ } between the morphs of running text, and removes it again, as {@code segment
 * --text} and {@code --undo} do. Everything else passes through byte for byte, whatever its
 * encoding and its line ends.
 */
public final class SubwordText {
  private static final String MARK = "@@ ";
  private static final Pattern WORD =
      Pattern.compile("\\p{L}[\\p{L}\\p{M}]*+(?:['’]\\p{L}[\\p{L}\\p{M}]*+)?");
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private final TextSource source;
  private final Reader in;
  private final Writer out;

  /** Whether the text is UTF-16. Any other is read with a character for each byte. */
  private final boolean wide;

  private boolean warned;

  /**
   * Writes a text with a mark between the morphs of each word. It streams, and does not close
   * {@code out}.
   *
   * @param listener gets a warning if the encoding is in doubt
   * @throws InputException if the text cannot be read
   */
  public static void split(
      Segmenter segmenter, Source text, OutputStream out, Consumer<Diagnostic> listener)
      throws IOException {
    TextSource source = TextSource.of(text, listener).streamed();
    try (InputStream in = open(source)) {
      new SubwordText(source, in, out).addMarks(segmenter, text.encoding().orElse(null));
    }
  }

  /** Writes the text from which {@link #split} made this one. It does not close {@code out}. */
  public static void join(Source text, OutputStream out) throws IOException {
    TextSource source = TextSource.of(text, Messages::log).streamed();
    try (InputStream in = open(source)) {
      new SubwordText(source, in, out).removeMarks();
    }
  }

  private static InputStream open(TextSource source) {
    try {
      return source.bytes();
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error("read it", e);
    }
  }

  /** Starts on a stream that supports marks, whose first bytes show whether it is UTF-16. */
  private SubwordText(TextSource source, InputStream bytes, OutputStream target) {
    this.source = source;

    int first;
    try {
      bytes.mark(2);
      first = bytes.read();
      wide = first >= 0xFE && bytes.read() == (first ^ 1);
      bytes.reset();
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error("read it", e);
    }
    Charset charset =
        !wide ? ISO_8859_1 : first == 0xFE ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    in = new InputStreamReader(bytes, charset.newDecoder());
    out = new OutputStreamWriter(target, charset);
  }

  /** Passes each character and then -1 to a step, and writes what the step appends. */
  private void pump(ObjIntConsumer<StringBuilder> step) throws IOException {
    char[] buffer = new char[1 << 14];
    StringBuilder result = new StringBuilder();
    int count;
    do {
      try {
        count = in.read(buffer);
      } catch (IOException e) {
        throw SourceLocation.of(source.name()).error("read it", e);
      }
      for (int i = 0; i < count; i++) {
        step.accept(result, buffer[i]);
      }
      if (count < 0) {
        step.accept(result, -1);
      }
      out.append(result).flush();
      result.setLength(0);
    } while (count >= 0);
  }

  private void removeMarks() throws IOException {
    int[] signs = {0};
    pump(
        (result, next) -> {
          if (next == '@' && signs[0] < 2) {
            signs[0]++;
          } else if (next == '@') {
            result.append('@');
          } else {
            if (next != ' ' || signs[0] < 2) {
              result.append("@".repeat(signs[0])).append(next < 0 ? "" : Character.toString(next));
            }
            signs[0] = 0;
          }
        });
  }

  /**
   * Splits the words.
   *
   * @param encoding that of the text, if it is known and no UTF-16
   */
  private void addMarks(Segmenter segmenter, @Nullable Charset encoding) throws IOException {
    Function<String, String> marked =
        BoundedCache.<String, String>ofBytes((key, text) -> 2 * BoundedCache.bytes(text))
            .around(run -> marked(run, segmenter, encoding));
    StringBuilder run = new StringBuilder();
    int[] signs = {0};
    pump(
        (result, next) -> {
          if (next == 0) {
            warnOnce(
                "it has zero bytes, so it is not text, or UTF-16 that lacks its byte-order mark");
          }
          boolean inWord = next >= 0x80 || next == '\'' || (next >= 0 && Character.isLetter(next));
          if (!run.isEmpty() && !inWord) {
            result.append(marked.apply(run.toString()));
            run.setLength(0);
          } else if (run.length() > 4 * Limit.WORD_LENGTH.value()) {
            result.append(run);
            run.setLength(0);
          }
          // The last sign is held back: a mark in the text itself is split, so that it survives.
          if (signs[0] > 0) {
            result.append(signs[0] > 1 && next == ' ' ? MARK : "").append('@');
          }
          signs[0] = next == '@' ? Math.min(2, signs[0] + 1) : 0;
          if (next >= 0 && next != '@') {
            (inWord ? run : result).append((char) next);
          }
        });
  }

  private void warnOnce(String message) {
    if (!warned) {
      source.warn(SourceLocation.of(source.name()).warning(message));
    }
    warned = true;
  }

  /** Returns a run of letters and other signs with its marks, or as it is if it cannot be read. */
  private String marked(String run, Segmenter segmenter, @Nullable Charset encoding) {
    if (wide) {
      return marked(run, segmenter);
    }
    byte[] bytes = run.getBytes(ISO_8859_1);
    for (Charset charset : List.of(UTF_8, encoding == null ? LEGACY : encoding)) {
      String text = new String(bytes, charset);
      if (encoding == null && charset.equals(LEGACY)) {
        warnOnce(
            "it is not all UTF-8, so some words are read as windows-1252; if that is wrong, use"
                + " --encoding");
      }
      if (Arrays.equals(text.getBytes(charset), bytes)) {
        return new String(marked(text, segmenter).getBytes(charset), ISO_8859_1);
      }
    }
    return run;
  }

  private static String marked(String text, Segmenter segmenter) {
    BitSet cuts = new BitSet();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      for (Morph morph : segmenter.segment(word.group())) {
        cuts.set(word.start() + morph.begin(), morph.begin() > 0);
      }
    }
    StringBuilder marked = new StringBuilder(text);
    for (int cut = cuts.length() - 1; cut > 0; cut = cuts.previousSetBit(cut - 1)) {
      marked.insert(cut, MARK);
    }
    return marked.toString();
  }
}
