package org.morphwerk.twolevel.internal.guess;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How the vowels of a suffix follow those before them, as its allomorphs show. */
final class Harmony {
  private static final char NONE = '-';

  private final BitSet vowels;

  /** For a vowel, the one before it, and another before it: what the vowel then becomes. */
  private final Map<String, Map<Character, Integer>> shifts = new HashMap<>();

  /** A suffix, after a stem with some last vowel. */
  record Use(char vowel, Recipe.Back back) {}

  Harmony(BitSet vowels) {
    this.vowels = vowels;
  }

  boolean isVowel(char letter) {
    return vowels.get(letter);
  }

  char lastVowel(String text) {
    for (int i = text.length() - 1; i >= 0; i--) {
      if (isVowel(text.charAt(i))) {
        return Character.toLowerCase(text.charAt(i));
      }
    }
    return NONE;
  }

  /** Returns a text with one sign for all its vowels. */
  String skeleton(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = isVowel(letters[i]) ? '\1' : letters[i];
    }
    return new String(letters);
  }

  /** Learns from the suffixes of one set of tags, with their counts. */
  void learn(Map<Use, Integer> uses) {
    for (List<Use> alike :
        uses.keySet().stream()
            .collect(Collectors.groupingBy(use -> skeleton(use.back.written())))
            .values()) {
      for (Use one : alike) {
        for (Use other : alike) {
          learn(one, other, Math.min(uses.getOrDefault(one, 0), uses.getOrDefault(other, 0)));
        }
      }
    }
  }

  private void learn(Use one, Use other, int count) {
    char before = one.vowel;
    char otherBefore = other.vowel;
    for (int i = 0; i < one.back.written().length(); i++) {
      char letter = one.back.written().charAt(i);
      if (isVowel(letter)) {
        char shifted = other.back.written().charAt(i);
        shifts
            .computeIfAbsent("" + letter + before + otherBefore, key -> new TreeMap<>())
            .merge(shifted, count, Integer::sum);
        before = letter;
        otherBefore = shifted;
      }
    }
  }

  /** Returns a suffix as it would be after another vowel. */
  String shift(String suffix, char vowel, char otherVowel) {
    char[] letters = suffix.toCharArray();
    char before = vowel;
    char otherBefore = otherVowel;
    for (int i = 0; i < letters.length && before != otherBefore; i++) {
      if (isVowel(letters[i])) {
        Map<Character, Integer> seen = shifts.get("" + letters[i] + before + otherBefore);
        before = letters[i];
        if (seen != null) {
          letters[i] = Collections.max(seen.entrySet(), Map.Entry.comparingByValue()).getKey();
        }
        otherBefore = letters[i];
      }
    }
    return new String(letters);
  }
}
