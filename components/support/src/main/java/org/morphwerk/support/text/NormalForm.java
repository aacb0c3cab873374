package org.morphwerk.support.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A word in the spelling in which words are compared, with the way back to its own offsets.
 *
 * <p>That spelling is NFC, with straight apostrophes, plain hyphens and no soft hyphens, and in
 * lower case if asked. Each letter is normalised together with its accents, so an offset never
 * falls between them or inside an emoji.
 */
public final class NormalForm {
  private static final Pattern MARKS = Pattern.compile("\\p{M}{2,}");

  private final String text;
  private final int @Nullable [] offsets;

  private NormalForm(String text, int @Nullable [] offsets) {
    this.text = text;
    this.offsets = offsets;
  }

  public static NormalForm of(String word, boolean lowerCase) {
    if (isPlain(word)) {
      return new NormalForm(lowerCase ? word.toLowerCase(Locale.ROOT) : word, null);
    }
    StringBuilder text = new StringBuilder();
    int[] offsets = new int[word.length() + 1];
    for (Matcher letter = Letters.WHOLE.matcher(word); letter.find(); ) {
      int from = text.length();
      text.append(normalise(letter.group(), lowerCase));
      if (text.length() >= offsets.length) {
        offsets = Arrays.copyOf(offsets, text.length() * 2);
      }
      Arrays.fill(offsets, from, text.length(), -1);
      offsets[from] = from == 0 ? 0 : letter.start();
    }
    offsets[text.length()] = word.length();
    return new NormalForm(text.toString(), offsets);
  }

  /** Wraps a word that is known to be in normal form. */
  public static NormalForm unchanged(String word) {
    return new NormalForm(word, null);
  }

  /** Returns the normal spelling of a text, with its case kept. */
  public static String text(String text) {
    return isPlain(text) ? text : of(text, false).text;
  }

  // Latin and Cyrillic letters without combining marks: each character is already a whole letter.
  /**
   * Returns the other ways to store a word's marks: composed, decomposed, and in the reverse order,
   * in which grammars put a shadda or dagesh before its vowel.
   */
  public static List<String> otherSpellings(String word) {
    String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
    String reversed =
        MARKS
            .matcher(composed)
            .replaceAll(marks -> new StringBuilder(marks.group()).reverse().toString());
    return Stream.of(composed, Normalizer.normalize(word, Normalizer.Form.NFD), reversed)
        .filter(
            other ->
                !other.equals(word)
                    && Normalizer.normalize(other, Normalizer.Form.NFC).equals(composed))
        .distinct()
        .toList();
  }

  private static boolean isPlain(String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c >= 0x80
          && !((c >= 0xC0 && c < 0x250 && c != 'İ')
              || (c >= 0x400 && c < 0x483)
              || (c >= 0x48A && c < 0x530))) {
        return false;
      }
    }
    return true;
  }

  private static String normalise(String letter, boolean lowerCase) {
    String plain =
        letter
            .replace("\u00AD", "")
            .replace('’', '\'')
            .replace('\u2010', '-')
            .replace('\u2011', '-');
    String composed = Normalizer.normalize(plain, Normalizer.Form.NFC);
    if (!lowerCase) {
      return composed;
    }
    // Letter by letter, a capital sigma cannot know that it is last: both sigmas become one.
    String lower = composed.replace('İ', 'i').toLowerCase(Locale.ROOT).replace('ς', 'σ');
    return Normalizer.normalize(lower, Normalizer.Form.NFC);
  }

  public String text() {
    return text;
  }

  /** Returns the offset in the word for an offset in {@link #text()}, or -1 inside a letter. */
  public int original(int offset) {
    return offsets == null ? offset : offsets[offset];
  }
}
