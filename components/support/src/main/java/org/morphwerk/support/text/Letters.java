package org.morphwerk.support.text;

import java.util.regex.Pattern;

/** Distinguishes words from numbers, punctuation and symbols. */
public final class Letters {
  /** A letter with its accents and any soft hyphen after it, which no morph boundary may split. */
  static final Pattern WHOLE = Pattern.compile("\\X\\u00AD*");

  private Letters() {}

  /** Tells whether a text has a letter of any script. */
  public static boolean any(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns the length of the start that two words share, in whole code points. */
  public static int sharedStart(String one, String other) {
    int same = 0;
    while (same < Math.min(one.length(), other.length())
        && one.codePointAt(same) == other.codePointAt(same)) {
      same += Character.charCount(one.codePointAt(same));
    }
    return same;
  }

  /** Returns the last code point of a word, or nothing if it is empty. */
  public static String last(String word) {
    return word.isEmpty() ? "" : Character.toString(word.codePointBefore(word.length()));
  }
}
