package org.morphwerk.support.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The other capitalisations in which a lexicon may list a word of running text or of a query. */
public final class Capitalization {
  private Capitalization() {}

  /** Tells whether a text has no lower-case letter. */
  public static boolean isAllCaps(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLowerCase(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a word with a capital first letter, and the rest as it is. */
  public static String capitalize(String word) {
    return word.isEmpty()
        ? word
        : Character.toString(Character.toTitleCase(word.codePointAt(0)))
            + word.substring(word.offsetByCodePoints(0, 1));
  }

  /** Returns a word with a lower-case first letter, and the rest as it is. */
  public static String decapitalize(String word, Locale locale) {
    String first = first(word);
    return first.toLowerCase(locale) + word.substring(first.length());
  }

  /**
   * Returns what a word in capitals may stand for: the word in lower case, and then in lower case
   * but for its first letter.
   */
  public static List<String> fromAllCaps(String word, Locale locale) {
    String first = first(word);
    // The whole word is lower-cased at once, since a Greek sigma depends on its neighbours.
    String lower = word.toLowerCase(locale);
    String name =
        first + lower.substring(Math.min(lower.length(), first.toLowerCase(locale).length()));
    return name.equals(lower) ? List.of(lower) : List.of(lower, name);
  }

  /** Returns the results for the first spelling that has any. */
  public static <T> List<T> firstFound(
      Collection<String> spellings, Function<String, List<T>> lookup) {
    for (String spelling : spellings) {
      List<T> found = lookup.apply(spelling);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static String first(String word) {
    return word.isEmpty() ? word : word.substring(0, word.offsetByCodePoints(0, 1));
  }
}
