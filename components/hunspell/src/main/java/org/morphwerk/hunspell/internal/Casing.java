package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.morphwerk.support.text.Capitalization;

/**
 * Finds the spellings under which Hunspell looks up a word with capitals or a final full stop. Its
 * case mapping keeps the length of a word, as Hunspell's does.
 */
final class Casing {
  private static final int MOST_SHARPS = 5;

  private final boolean turkic;
  private final boolean sharpS;

  /** Where a word has capitals: nowhere, only first, everywhere, or otherwise. */
  enum Shape {
    LOWER,
    TITLE,
    UPPER,
    MIXED
  }

  /**
   * A spelling to look up.
   *
   * @param recased whether entries that keep their case are barred from it
   */
  record Variant(LookupText spelling, boolean recased) {}

  Casing(Directives options) {
    turkic = Set.of("tr", "az", "crh").contains(options.language);
    sharpS = options.sharpS;
  }

  static Shape shape(String word) {
    int capitals = 0;
    boolean small = false;
    for (int i = 0; i < word.length(); i++) {
      char letter = word.charAt(i);
      capitals += Character.toLowerCase(letter) == letter ? 0 : 1;
      small |= Character.toUpperCase(letter) != letter;
    }
    if (capitals == 0) {
      return Shape.LOWER;
    }
    if (capitals == 1 && Character.toLowerCase(word.charAt(0)) != word.charAt(0)) {
      return Shape.TITLE;
    }
    return small ? Shape.MIXED : Shape.UPPER;
  }

  /** Returns a text of the same length in lower case. */
  String lower(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      boolean finalSigma = letters[i] == 'Σ' && i > 0 && i == letters.length - 1;
      letters[i] =
          turkic && letters[i] == 'I' ? 'ı' : finalSigma ? 'ς' : Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  /** Returns a text with a capital first, and the rest as it is. */
  String title(String text) {
    return turkic && text.startsWith("i")
        ? "İ" + text.substring(1)
        : Capitalization.capitalize(text);
  }

  /** Returns the spellings of a word, which came with a full stop if it is {@code dotted}. */
  List<Variant> variants(LookupText word, Shape shape, boolean dotted) {
    List<Variant> variants = new ArrayList<>(2);
    variants.add(new Variant(word, false));
    String text = word.text();
    if (shape == Shape.UPPER || shape == Shape.TITLE) {
      String lower = lower(text);
      if (shape == Shape.UPPER) {
        addForCapitals(word.as(lower), variants);
        variants.add(new Variant(word.as(text.charAt(0) + lower.substring(1)), true));
      }
      // Outside Turkish, a dotted capital I is no capital of the plain i.
      if (turkic || text.charAt(0) != 'İ') {
        variants.add(
            new Variant(word.as(lower), !(sharpS && shape == Shape.TITLE && lower.contains("ß"))));
      }
    }
    for (int i = 0, plain = variants.size(); dotted && i < plain; i++) {
      LookupText spelling = variants.get(i).spelling;
      variants.add(new Variant(spelling.as(spelling.text() + "."), variants.get(i).recased));
    }
    return variants;
  }

  private void addForCapitals(LookupText lower, List<Variant> variants) {
    String text = lower.text();
    List<LookupText> others = new ArrayList<>();
    int name = text.indexOf('\'') + 1;
    if (name > 0 && name < text.length()) {
      others.add(lower.as(text.substring(0, name) + title(text.substring(name))));
    }
    List<Integer> sharps = new ArrayList<>();
    for (int at = text.indexOf("ss");
        sharpS && at >= 0 && sharps.size() < MOST_SHARPS;
        at = text.indexOf("ss", at + 2)) {
      sharps.add(at);
    }
    for (int choice = 1; choice < 1 << sharps.size(); choice++) {
      LookupText.Builder sharp = new LookupText.Builder(lower);
      for (int i = 0; i < sharps.size(); i++) {
        if ((choice >> i & 1) == 1) {
          sharp.replace(sharps.get(i), sharps.get(i) + 2, "ß");
        }
      }
      others.add(sharp.build());
    }
    for (LookupText other : others) {
      variants.add(new Variant(other, false));
      variants.add(new Variant(other.as(title(other.text())), false));
    }
  }
}
