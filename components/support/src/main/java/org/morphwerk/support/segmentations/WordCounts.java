package org.morphwerk.support.segmentations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.ParsedSource;
import org.morphwerk.support.text.Spaces;

/** The words to train on, in normal form, with how often each occurs. */
public final class WordCounts implements ParsedSource {
  /** Counts stop here, so that sums of them stay exact enough and never overflow. */
  public static final long MOST = 1L << 50;

  private final Map<String, Long> counts = new HashMap<>();

  /** Empty until it is computed. It is cached, because each fold of a cross-validation needs it. */
  private String checksum = "";

  /** Counts a word, or each word of a phrase. A word without a letter is left out. */
  public void add(String words, long count, SourceLocation place) {
    for (String word : Spaces.split(words)) {
      if (word.length() > Limit.WORD_LENGTH.value()) {
        throw place.error(
            Limit.WORD_LENGTH.exceeded("the length of a word, " + word.length() + ","));
      }
      if (count > 0 && Letters.any(word)) {
        counts.merge(NormalForm.text(word), Math.min(count, MOST), WordCounts::sum);
        checksum = "";
      }
    }
  }

  public static long sum(long a, long b) {
    return Math.min(a + b, MOST);
  }

  public boolean has(String normalForm) {
    return counts.containsKey(normalForm);
  }

  public Map<String, Long> asMap() {
    return Collections.unmodifiableMap(counts);
  }

  public int size() {
    return counts.size();
  }

  /** Tells whether capitals are letters of their own, as in ASCII transliterations: arkadaSlarI. */
  public static boolean capitalsAreLetters(Collection<String> words) {
    return words.stream().filter(WordCounts::hasInnerCapital).count() * 10 > words.size();
  }

  private static boolean hasInnerCapital(String word) {
    for (int i = 1; i < word.length(); i++) {
      if (Character.isUpperCase(word.charAt(i)) && Character.isLowerCase(word.charAt(i - 1))) {
        return true;
      }
    }
    return false;
  }

  public Map<String, Long> toMap(boolean lowerCase) {
    Map<String, Long> result = new HashMap<>(counts.size() * 2);
    counts.forEach(
        (word, count) ->
            result.merge(NormalForm.of(word, lowerCase).text(), count, WordCounts::sum));
    return result;
  }

  /** Returns the SHA-256 of the sorted counts, which does not depend on how the file was saved. */
  public String checksum() {
    if (checksum.isEmpty()) {
      checksum = ModelFile.sha256(text().getBytes(UTF_8));
    }
    return checksum;
  }

  @Override
  public String name() {
    return "the word list";
  }

  @Override
  public String text() {
    StringBuilder list = new StringBuilder();
    counts.keySet().stream()
        .sorted()
        .forEach(word -> list.append(counts.get(word)).append(' ').append(word).append('\n'));
    return list.toString();
  }
}
