package org.morphwerk.inflection.support.rules;

/**
 * A form in which each character is marked as belonging to the stem or to an affix.
 *
 * @param owners a character for each one of the text: {@link #STEM}, or the number of its affix
 */
public record MarkedForm(String text, String owners) {
  static final char STEM = 0;

  /** The low bits of an affix's number tell it from others that the same form added. */
  private static final int AFFIX_BITS = 8;

  /** The depth of a form must fit above those bits. */
  static final int DEEPEST = (Character.MAX_VALUE >> AFFIX_BITS) - 1;

  private static final String[] STEMS = new String[32];

  static {
    for (int length = 0; length < STEMS.length; length++) {
      STEMS[length] = "\0".repeat(length);
    }
  }

  static MarkedForm ofStem(String text) {
    return new MarkedForm(
        text, text.length() < STEMS.length ? STEMS[text.length()] : "\0".repeat(text.length()));
  }

  /** Reads a form as a word list marks it: {@code ge<gang>en}. A backslash escapes. */
  static MarkedForm parse(String marked, int depth) {
    StringBuilder text = new StringBuilder();
    StringBuilder owners = new StringBuilder();
    int affix = 0;
    boolean stem = !hasPrefix(marked, 0);
    for (int at = 0; at < marked.length(); at++) {
      char c = marked.charAt(at);
      if (c == '<' || c == '>') {
        affix++;
        stem = c == '<' && !hasPrefix(marked, at + 1);
      } else {
        text.append(c == '\\' && at + 1 < marked.length() ? marked.charAt(++at) : c);
        owners.append(stem ? STEM : affix(depth, affix));
      }
    }
    return new MarkedForm(text.toString(), owners.toString());
  }

  private static boolean hasPrefix(String marked, int from) {
    for (int at = from;
        at < marked.length() && marked.charAt(at) != '>';
        at += marked.charAt(at) == '\\' ? 2 : 1) {
      if (marked.charAt(at) == '<') {
        return true;
      }
    }
    return false;
  }

  /** Returns the owner for an affix that a form at some depth of the network adds. */
  static char affix(int depth, int number) {
    return (char) ((depth + 1) << AFFIX_BITS | (number & ((1 << AFFIX_BITS) - 1)));
  }

  static int depth(char owner) {
    return (owner >> AFFIX_BITS) - 1;
  }

  /** Tells whether it has no affix. */
  boolean isStem() {
    return owners.equals(ofStem(text).owners);
  }

  /** Returns where the stem ends, and only suffixes follow. */
  public int stemEnd() {
    return owners.lastIndexOf(STEM) + 1;
  }

  /** Returns where the stem begins, after any prefixes. */
  public int stemBegin() {
    return Math.max(0, owners.indexOf(STEM));
  }

  MarkedForm replace(int begin, int end, String replacement, char owner) {
    return new MarkedForm(
        text.substring(0, begin) + replacement + text.substring(end),
        owners.substring(0, begin)
            + String.valueOf(owner).repeat(replacement.length())
            + owners.substring(end));
  }
}
