package org.morphwerk.tagger.internal.corpus;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;

/**
 * How a treebank spells its words and lemmas.
 *
 * @param dotlessI whether I is the capital of ı, as in Turkish
 * @param marks the signs that it puts inside lemmas alone, as in Finnish {@code sana#kirja}
 */
public record Orthography(boolean dotlessI, String marks) {
  /** A sign counts as a mark if one in so many lemmas has it, and their forms do not. */
  private static final int MARKED_SHARE = 200;

  private static final String POSSIBLE_MARKS = "#_=+|~·";

  public static Orthography of(Collection<TrainingWord> words) {
    long dotless = words.stream().filter(word -> word.form().indexOf('ı') >= 0).count();
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < POSSIBLE_MARKS.length(); i++) {
      char mark = POSSIBLE_MARKS.charAt(i);
      long marked =
          words.stream()
              .filter(word -> word.lemma().indexOf(mark) > 0 && word.form().indexOf(mark) < 0)
              .count();
      if (marked * MARKED_SHARE > words.size()) {
        marks.append(mark);
      }
    }
    return new Orthography(dotless * 50 > words.size(), marks.toString());
  }

  /** Returns a word in {@link NormalForm}, unless nothing would be left of it. */
  public static String normal(String word) {
    String normal = NormalForm.text(word);
    return normal.isEmpty() ? word : normal;
  }

  /** Returns a word in lower case, which is as long as the word. */
  public String lower(String word) {
    char[] chars = null;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      char lower = c == 'I' && dotlessI ? 'ı' : Character.toLowerCase(c);
      if (lower != c) {
        chars = chars == null ? word.toCharArray() : chars;
        chars[i] = lower;
      }
    }
    return chars == null ? word : new String(chars);
  }

  public char upper(char c) {
    return c == 'i' && dotlessI ? 'İ' : Character.toUpperCase(c);
  }

  public Locale locale() {
    return dotlessI ? Locale.forLanguageTag("tr") : Locale.ROOT;
  }

  /** Returns a lemma without the marks that its form does not have. */
  public String unmarked(String lemma, String form) {
    String plain = lemma;
    for (int i = 0; i < marks.length(); i++) {
      if (plain.indexOf(marks.charAt(i)) > 0 && form.indexOf(marks.charAt(i)) < 0) {
        plain = plain.replace(marks.substring(i, i + 1), "");
      }
    }
    return plain.isEmpty() ? lemma : plain;
  }

  /** Returns the classes of a word's characters, with each run cut to two: {@code Xxx-dd}. */
  public static String shape(String word) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < word.length() && shape.length() < 12; i++) {
      char kind = kind(word.charAt(i));
      int size = shape.length();
      if (size < 2 || shape.charAt(size - 1) != kind || shape.charAt(size - 2) != kind) {
        shape.append(kind);
      }
    }
    return shape.toString();
  }

  /**
   * Returns X or x for a letter by its case, c for one without case, d for a digit, e for a
   * pictograph or a part of one, and any other character itself.
   */
  public static char kind(char c) {
    return switch (Character.getType(c)) {
      case Character.LOWERCASE_LETTER -> 'x';
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> 'X';
      case Character.OTHER_LETTER,
          Character.MODIFIER_LETTER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK ->
          'c';
      case Character.DECIMAL_DIGIT_NUMBER -> 'd';
      case Character.FORMAT -> c == '\u00AD' ? 'x' : c;
      case Character.SURROGATE, Character.OTHER_SYMBOL -> 'e';
      default -> c;
    };
  }

  /** Returns 0 for no capital, 1 for a capital first, 2 for capitals alone, and 3 for any other. */
  public static int casing(String word) {
    int capitals = 0;
    boolean lower = false;
    for (int i = 0; i < word.length(); i++) {
      capitals += Character.isUpperCase(word.charAt(i)) ? 1 : 0;
      lower |= Character.isLowerCase(word.charAt(i));
    }
    if (capitals == 0) {
      return 0;
    }
    return capitals == 1 && Character.isUpperCase(word.charAt(0)) ? 1 : lower ? 3 : 2;
  }

  /** Returns the index of a sentence's first word with a letter, whose capital says nothing. */
  public static <T> int firstWord(List<T> words, Function<T, String> form) {
    int at = 0;
    while (at < words.size() && !Letters.any(form.apply(words.get(at)))) {
      at++;
    }
    return at;
  }

  public void write(ModelOutput out) {
    out.writeBoolean(dotlessI);
    out.writeString(marks);
  }

  public static Orthography read(ModelInput in) {
    return new Orthography(in.readBoolean(), in.readString());
  }
}
