package org.morphwerk.terms.internal.match;

import org.morphwerk.support.text.Letters;

/** How well a word of a text matches a word of a term. */
enum MatchQuality {
  NONE,
  CAUTIOUS,
  SURE;

  /** Similar words share at least this many first letters, unless the term's word is shorter. */
  static final int STEM = 4;

  private static final int LONG_STEM = 6;

  MatchQuality and(MatchQuality other) {
    return compareTo(other) < 0 ? this : other;
  }

  /**
   * Tells whether two words differ only by an ending that is plausible for the length of their
   * common stem. If the model knows both and does not link them, the stem must be longer and the
   * ending shorter.
   */
  static boolean areAlike(AnalyzedWord ofTerm, AnalyzedWord ofText, boolean unknown) {
    String term = ofTerm.plain;
    String text = ofText.plain;
    int same = Letters.sharedStart(term, text);
    int dropped = term.length() - same;
    int added = text.length() - same;
    boolean fits =
        same < STEM
            ? same == STEM - 1 && dropped == 0 && added == 1
            : dropped <= (same < LONG_STEM ? same - 3 : 3) && added <= Math.min(same - 2, 4);
    boolean close =
        !ofText.tagged && same > STEM && dropped <= 1 && added <= (same < LONG_STEM + 2 ? 2 : 3);
    return (unknown ? fits : close) && isLetters(term, same) && isLetters(text, same);
  }

  private static boolean isLetters(String text, int from) {
    return text.chars().skip(from).noneMatch(Character::isDigit);
  }
}
