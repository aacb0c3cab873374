package org.morphwerk.tagger.internal.tokens;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.text.Letters;
import org.morphwerk.tagger.internal.corpus.FeatureList;

/**
 * A way to split tokens into words that leaves a stem as it is: {@code *n't} to {@code * n't}.
 *
 * @param start what the token has before the stem, in lower case as all is here
 * @param words the words, of which one has {@link #STEM} where the stem goes
 */
record SplitRule(String start, String end, List<String> words) {
  /** No word has a control character. */
  private static final String STEM = "\0";

  /** Returns the rule whose stem is the longest start of a word that the token has, or null. */
  static @Nullable SplitRule between(String token, List<String> words) {
    int best = -1;
    int longest = 1;
    int at = 0;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      for (int length = word.length(); length > longest; length--) {
        String stem = word.substring(0, length);
        int found = i == 0 ? (token.startsWith(stem) ? 0 : -1) : token.lastIndexOf(stem);
        if (found >= 0) {
          best = i;
          longest = length;
          at = found;
        }
      }
    }
    return best < 0 ? null : withStem(token, words, best, at, longest);
  }

  /** Returns the rule whose stem is the start of the first word, however short it is, or null. */
  static @Nullable SplitRule suffixal(String token, List<String> words) {
    int shared = Letters.sharedStart(token, words.get(0));
    return shared == 0 ? null : withStem(token, words, 0, 0, shared);
  }

  private static SplitRule withStem(String token, List<String> words, int word, int at, int size) {
    List<String> pattern = new ArrayList<>(words);
    pattern.set(word, STEM + words.get(word).substring(size));
    return new SplitRule(token.substring(0, at), token.substring(at + size), List.copyOf(pattern));
  }

  /** Returns the stem of a token that ends as this asks, or "" if it does not fit. */
  String stem(String token) {
    return token.length() > start.length() + end.length() && token.startsWith(start)
        ? token.substring(start.length(), token.length() - end.length())
        : "";
  }

  /** Returns the words of a token that has this stem. */
  List<String> apply(String stem) {
    return words.stream().map(word -> word.replace(STEM, stem)).toList();
  }

  /** Returns the index of the word that has the stem. */
  int host() {
    int at = 0;
    while (!words.get(at).startsWith(STEM)) {
      at++;
    }
    return at;
  }

  long hash() {
    return FeatureList.hash(start + "\t" + end + "\t" + words);
  }
}
