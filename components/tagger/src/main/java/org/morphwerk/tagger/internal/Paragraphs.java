package org.morphwerk.tagger.internal;

import org.morphwerk.support.text.Spaces;

/** Splits a text into paragraphs for a tokenizer, and normalises their spaces and apostrophes. */
public final class Paragraphs {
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
    int from = 0;
    // Whether only spaces have come since the last line break.
    boolean blank = false;
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c > ' ' && c < 0x7F) {
        blank = false;
      } else if (c == '\r' || c == '\n') {
        chars[i] = ' ';
        if (blank) {
          action.accept(new String(chars, from, i + 1 - from), from);
          from = i + 1;
        } else if (c == '\r' && i + 1 < chars.length && chars[i + 1] == '\n') {
          chars[++i] = ' ';
        }
        blank = !blank;
      } else if (Spaces.isSpace(c) || Character.isISOControl(c)) {
        chars[i] = ' ';
      } else {
        chars[i] = c == '’' ? '\'' : c;
        blank = false;
      }
    }
    if (from < chars.length) {
      action.accept(new String(chars, from, chars.length - from), from);
    }
  }
}
