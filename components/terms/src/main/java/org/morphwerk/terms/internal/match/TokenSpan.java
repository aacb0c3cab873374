package org.morphwerk.terms.internal.match;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.morphwerk.support.text.Spaces;

/**
 * A word or a punctuation mark. Spaces, hyphens and quotation marks only separate tokens.
 *
 * @param hyphenated whether a single hyphen joins it to the previous token
 */
record TokenSpan(int begin, int end, boolean hyphenated) {
  private static final String HYPHENS = "-\u2010\u2011";
  private static final String APOSTROPHES = "'’";
  private static final String QUOTES = "\"'‘’‚“”„«»‹›";

  /** These scripts have no spaces between words, so each letter is a token. */
  private static final Set<Character.UnicodeScript> UNSPACED =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);

  /** Splits a text. An apostrophe stays inside a word if the test knows that word. */
  static List<TokenSpan> of(String text, Predicate<String> known) {
    List<TokenSpan> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at);
      if (Spaces.isSpace(first)
          || isInvisible(first)
          || HYPHENS.indexOf(first) >= 0
          || QUOTES.indexOf(first) >= 0) {
        at++;
        continue;
      }
      int end = wordEnd(text, at);
      if (end + 1 < text.length()
          && APOSTROPHES.indexOf(text.charAt(end)) >= 0
          && isInWord(text.codePointAt(end + 1))) {
        int longer = wordEnd(text, end + 1);
        end = known.test(text.substring(at, longer)) ? longer : end;
      }
      boolean tied = !tokens.isEmpty() && tokens.get(tokens.size() - 1).end == at - 1;
      tokens.add(new TokenSpan(at, end, tied && HYPHENS.indexOf(text.charAt(at - 1)) >= 0));
      at = end;
    }
    return tokens;
  }

  private static int wordEnd(String text, int begin) {
    int first = text.codePointAt(begin);
    int end = begin + Character.charCount(first);
    while (end < text.length()
        && (isInWord(first) ? isInWord(text.codePointAt(end)) : isMark(text.codePointAt(end)))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static boolean isInWord(int letter) {
    return Character.isLetterOrDigit(letter)
        ? letter < 0xE00 || !UNSPACED.contains(Character.UnicodeScript.of(letter))
        : isMark(letter) || (isInvisible(letter) && letter != '\u200B');
  }

  private static boolean isInvisible(int letter) {
    return Character.getType(letter) == Character.FORMAT;
  }

  private static boolean isMark(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
