package org.morphwerk.twolevel.internal.syntax;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.IntList;
import org.morphwerk.support.text.TextSource;

/** The text of a grammar file, which converts offsets into lines and columns. */
public final class SourceFile {
  private static final Pattern LONE_MARK = Pattern.compile("(?<![\\p{L}\\p{M}])[\\u0300-\\u036F]");
  private static final Pattern ACCENTED = Pattern.compile("\\p{L}[\\u0300-\\u036F]+");

  private final String name;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(String name, String content) {
    this.name = name;
    text = content.indexOf('\r') < 0 ? content : content.replace("\r\n", "\n").replace('\r', '\n');
    IntList starts = new IntList();
    int start = 0;
    do {
      starts.add(start);
      start = text.indexOf('\n', start) + 1;
    } while (start > 0);
    lineStarts = starts.toArray();
  }

  public static SourceFile read(TextSource source) {
    return new SourceFile(source.name(), source.read());
  }

  /** Tells whether a combining mark stands alone, and so is meant as a symbol of its own. */
  public boolean namesAMark() {
    return LONE_MARK.matcher(text).find();
  }

  /** Tells whether the file was saved with all its accents decomposed. */
  public boolean isDecomposed() {
    return Normalizer.isNormalized(text, Normalizer.Form.NFD)
        && !Normalizer.isNormalized(text, Normalizer.Form.NFC);
  }

  public SourceFile composed() {
    return new SourceFile(
        name,
        ACCENTED
            .matcher(text)
            .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC)));
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Returns the line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found < 0 ? -found - 1 : found + 1;
  }

  public SourceLocation place(int offset) {
    int line = line(offset);
    int start = lineStarts[line - 1];
    return new SourceLocation(
        name, line, offset - start + 1, text.substring(start, endOfLine(start)));
  }

  int endOfLine(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }

  /** Returns the offset of the next thing that is neither white space nor a comment. */
  int skipBlank(int offset) {
    int at = offset;
    while (at < text.length()) {
      if (text.charAt(at) == '!') {
        at = endOfLine(at);
      } else if (isSpace(at)) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /**
   * Tells whether white space stands at an offset. To HFST a no-break space is a letter, and so it
   * is here between two letters; beside other white space it is taken for a typing mistake.
   */
  boolean isSpace(int offset) {
    char c = text.charAt(offset);
    if (c == '\u00A0') {
      int next = offset + 1;
      while (next < text.length() && text.charAt(next) == '\u00A0') {
        next++;
      }
      return offset == 0
          || text.charAt(offset - 1) <= ' '
          || next > offset + 1
          || next == text.length()
          || text.charAt(next) <= ' '
          || text.charAt(offset - 1) == c;
    }
    return c <= ' ' || c == '\uFEFF';
  }

  /** Returns the offset of the quote that closes one on the same line, or -1. */
  int closingQuote(int open) {
    for (int at = open + 1, end = endOfLine(open); at < end; at++) {
      if (text.charAt(at) == '"') {
        return at;
      }
      at +=
          text.charAt(at) == '%'
                  && text.startsWith("\"", at + 1)
                  && text.lastIndexOf('"', end - 1) > at + 1
              ? 1
              : 0;
    }
    return -1;
  }
}
