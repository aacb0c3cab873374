package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the start or the end of a stem must look like for an affix: {@code [^aeiou]y}. */
final class Condition {
  final String text;

  /** For each place its letters, and whether they are those that it must not have. */
  private final String[] letters;

  private final boolean[] negated;

  /** Reads a condition, which is turned round for a dictionary that is read from the right. */
  Condition(String text, boolean mirrored) {
    this.text = text;
    List<String> places = new ArrayList<>();
    for (int at = 0; at < text.length() && !text.equals("."); at++) {
      int close = text.charAt(at) == '[' ? text.indexOf(']', at) : -1;
      if (close < 0) {
        places.add(text.charAt(at) == '.' ? "^" : "+" + text.charAt(at));
      } else {
        places.add((text.startsWith("^", at + 1) ? "" : "+") + text.substring(at + 1, close));
        at = close;
      }
    }
    if (mirrored) {
      Collections.reverse(places);
    }
    letters = new String[places.size()];
    negated = new boolean[places.size()];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = places.get(i).substring(1);
      negated[i] = places.get(i).startsWith("^");
    }
  }

  boolean fitsStart(char[] stem, int length) {
    return length >= letters.length && fits(stem, 0);
  }

  boolean fitsEnd(char[] stem, int length) {
    return length >= letters.length && fits(stem, length - letters.length);
  }

  private boolean fits(char[] stem, int from) {
    for (int i = letters.length - 1; i >= 0; i--) {
      if (letters[i].indexOf(stem[from + i]) >= 0 == negated[i]) {
        return false;
      }
    }
    return true;
  }
}
