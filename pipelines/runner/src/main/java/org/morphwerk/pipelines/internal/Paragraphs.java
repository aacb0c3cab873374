package org.morphwerk.pipelines.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.core.internal.text.Spaces;

/** Hands a text to a tokeniser in paragraphs, with nothing in them that would trouble it. */
public final class Paragraphs {
  private static final Pattern BLANK_LINE = Pattern.compile("(?>\\r\\n|[\\r\\n]) *+[\\r\\n]");

  private Paragraphs() {}

  /**
   * Takes a paragraph and its offset. It has straight apostrophes, and plain spaces for all others.
   */
  @FunctionalInterface
  public interface Action {
    void accept(String paragraph, int offset);
  }

  public static void forEach(String document, Action action) {
    char[] chars = document.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '’') {
        chars[i] = '\'';
      } else if (c != '\r' && c != '\n' && (Spaces.isSpace(c) || Character.isISOControl(c))) {
        chars[i] = ' ';
      }
    }
    String text = new String(chars);
    Matcher blank = BLANK_LINE.matcher(text);
    for (int from = 0; from < text.length(); ) {
      int to = blank.find() ? blank.end() : text.length();
      action.accept(text.substring(from, to).replace('\r', ' ').replace('\n', ' '), from);
      from = to;
    }
  }
}
