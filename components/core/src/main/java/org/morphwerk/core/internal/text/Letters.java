package org.morphwerk.core.internal.text;

/** Tells words from numbers, punctuation and symbols. */
public final class Letters {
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
}
