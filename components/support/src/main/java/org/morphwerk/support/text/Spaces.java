package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.List;

/** White space as it occurs in files: with no-break spaces, which Java does not count. */
public final class Spaces {
  private Spaces() {}

  public static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == '\u0085' || c == '\u200B' || c == '\uFEFF';
  }

  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns the stretches between spaces, none of them empty. */
  public static List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    for (int from = 0, to = 0; to <= text.length(); to++) {
      if (to == text.length() || isSpace(text.charAt(to))) {
        if (to > from) {
          parts.add(text.substring(from, to));
        }
        from = to + 1;
      }
    }
    return parts;
  }

  /** Tells whether a character is a space or a control character, which no token holds. */
  public static boolean isBlank(char c) {
    return isSpace(c) || Character.isISOControl(c);
  }

  /** Tells whether the spaces before an offset hold a blank line, which ends a paragraph. */
  public static boolean followsBlankLine(CharSequence text, int offset) {
    int breaks = 0;
    for (int at = offset - 1; at >= 0 && breaks < 2 && isBlank(text.charAt(at)); at--) {
      boolean beforeFeed = at + 1 < offset && text.charAt(at + 1) == '\n';
      breaks += text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !beforeFeed) ? 1 : 0;
    }
    return breaks == 2;
  }
}
