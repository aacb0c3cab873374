package org.morphwerk.multitape.internal.grammar;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.IntList;

/** The grammar's {@code read} statements: what is replaced in a word before it is analysed. */
public final class Respellings {
  private final List<Map.Entry<String, String>> longestFirst;
  private final BitSet starts = new BitSet();

  public Respellings(Map<String, String> replacements) {
    longestFirst =
        replacements.entrySet().stream()
            .sorted(Comparator.comparingInt(one -> -one.getKey().length()))
            .toList();
    replacements.keySet().forEach(text -> starts.set(text.charAt(0)));
  }

  /**
   * Returns a word as it is read.
   *
   * @param offsets gets the offset in the word for each one in the result. What is dropped stays
   *     with the character before it.
   */
  public String apply(String word, @Nullable IntList offsets) {
    int plain = 0;
    while (offsets == null && plain < word.length() && !starts.get(word.charAt(plain))) {
      plain++;
    }
    if (offsets == null && plain == word.length()) {
      return word;
    }
    StringBuilder text = new StringBuilder(word.length()).append(word, 0, plain);
    for (int at = plain; at < word.length(); ) {
      Map.Entry<String, String> found = starts.get(word.charAt(at)) ? find(word, at) : null;
      if (found == null) {
        text.append(word.charAt(at));
      } else {
        text.append(found.getValue());
      }
      while (offsets != null && offsets.size() < text.length()) {
        offsets.add(offsets.size() == 0 ? 0 : at);
      }
      at += found == null ? 1 : found.getKey().length();
    }
    if (offsets != null) {
      offsets.add(word.length());
    }
    return text.toString();
  }

  private Map.@Nullable Entry<String, String> find(String word, int at) {
    for (Map.Entry<String, String> one : longestFirst) {
      if (word.startsWith(one.getKey(), at)) {
        return one;
      }
    }
    return null;
  }
}
