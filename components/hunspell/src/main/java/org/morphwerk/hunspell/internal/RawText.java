package org.morphwerk.hunspell.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.TextSource;

/**
 * The lines of an affix or word file, with a character for each byte. They cannot be decoded as a
 * whole: a file in UTF-8 may have flags that are single bytes.
 */
final class RawText {
  private static final String MARK = new String("\uFEFF".getBytes(UTF_8), ISO_8859_1);
  private static final String NO_BREAK_SPACE = new String("\u00A0".getBytes(UTF_8), ISO_8859_1);
  private static final Pattern ACCENTED = Pattern.compile(".[\\u0300-\\u036F]++");
  private static final Pattern SET = Pattern.compile("(?m)^[ \t]*SET[ \t]+([!-~]+)");

  private final String name;
  private final String raw;
  private final @Nullable Charset declared;
  private final Charset charset;

  /**
   * Whether it uses accents as characters of their own, so that its words must stay as they are.
   */
  private final boolean looseAccents;

  private int position;
  private int number;
  private String line = "";

  private RawText(String name, byte[] file, @Nullable RawText affixes) {
    this.name = name;
    byte[] bytes = unpacked(name, file);
    boolean wide =
        bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0 || (bytes[0] & 0xFE) == 0xFE);
    byte[] narrow =
        wide
            ? new TextSource(name, () -> new ByteArrayInputStream(bytes), null, warning -> {})
                .read()
                .getBytes(UTF_8)
            : bytes;
    String text = new String(narrow, ISO_8859_1);
    boolean marked = text.startsWith(MARK);
    text = marked ? text.substring(MARK.length()) : text;
    String composed = affixes != null && affixes.looseAccents ? null : composed(text);
    looseAccents = composed == null;
    text = composed == null ? text : composed;
    declared = affixes == null ? declaredIn(text) : affixes.declared;
    // An editor may have saved as UTF-8 what still names a code page.
    String unicode = UTF_8.equals(declared) || Letters.isAscii(text) ? null : strictUtf8(text);
    if (unicode != null
        && declared != null
        && declared.canEncode()
        && declared.newEncoder().canEncode(unicode)) {
      raw = new String(unicode.getBytes(declared), ISO_8859_1);
      charset = declared;
    } else {
      raw = text;
      charset = unicode != null ? UTF_8 : declared == null ? ISO_8859_1 : declared;
    }
  }

  /** Composes decomposed accents with their letters, or returns null if some cannot be composed. */
  private static @Nullable String composed(String bytes) {
    // In UTF-8 every such accent starts with one of two bytes.
    String text = bytes.indexOf(0xCC) < 0 && bytes.indexOf(0xCD) < 0 ? null : strictUtf8(bytes);
    if (text == null) {
      return bytes;
    }
    String joined =
        ACCENTED
            .matcher(text)
            .replaceAll(
                letter ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(letter.group(), Normalizer.Form.NFC)));
    return ACCENTED.matcher(joined).find() ? null : new String(joined.getBytes(UTF_8), ISO_8859_1);
  }

  private static byte[] unpacked(String name, byte[] file) {
    try (InputStream in =
        new TextSource(name, () -> new ByteArrayInputStream(file), null, warning -> {}).bytes()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw SourceLocation.of(name).error("read it", e);
    }
  }

  static RawText ofAffixes(String name, byte[] bytes) {
    return new RawText(name, bytes, null);
  }

  static RawText ofWords(String name, byte[] bytes, RawText affixes) {
    return new RawText(name, bytes, affixes);
  }

  private @Nullable Charset declaredIn(String text) {
    Matcher set = SET.matcher(text);
    if (!set.find()) {
      return null;
    }
    String known =
        set.group(1)
            .replaceFirst("(?i)^microsoft-cp", "windows-")
            .replaceFirst("(?i)^TIS620.*", "TIS-620")
            .replaceFirst("(?i)^ISCII-DEVANAGARI", "x-ISCII91");
    int at = (int) text.substring(0, set.end()).lines().count();
    return TextSource.encoding(known, new SourceLocation(name, at, 0, set.group()));
  }

  private static @Nullable String strictUtf8(String bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Returns the next line, or null after the last. */
  @Nullable String next() {
    if (position >= raw.length()) {
      return null;
    }
    int end = position;
    while (end < raw.length() && raw.charAt(end) != '\n' && raw.charAt(end) != '\r') {
      end++;
    }
    int last = end;
    // In another encoding these bytes may be flags.
    while (charset.equals(UTF_8)
        && last > position + 1
        && raw.startsWith(NO_BREAK_SPACE, last - 2)) {
      last -= 2;
    }
    line = raw.substring(position, last);
    position = end + (raw.startsWith("\r\n", end) ? 2 : 1);
    number++;
    return line;
  }

  /** Returns the text that some bytes of a line stand for. */
  String decode(String bytes) {
    if (Letters.isAscii(bytes)) {
      return bytes;
    }
    String text = new String(bytes.getBytes(ISO_8859_1), charset);
    // A line that was added in another editor is most likely in Latin-1.
    return text.indexOf('\uFFFD') < 0 ? text : bytes;
  }

  /** Returns the place of the line that was read last. */
  SourceLocation place() {
    return new SourceLocation(name, number, 0, decode(line));
  }

  /** Splits at spaces and tabs alone: other bytes that look blank are parts of letters. */
  static List<String> fields(String line) {
    List<String> fields = new ArrayList<>(6);
    for (int from = 0, to = 0; to <= line.length(); to++) {
      if (to == line.length() || line.charAt(to) == ' ' || line.charAt(to) == '\t') {
        if (to > from) {
          fields.add(line.substring(from, to));
        }
        from = to + 1;
      }
    }
    return fields;
  }
}
