package org.morphwerk.segmentation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.segmentations.WordCounts;

/**
 * Splits a word where its spelling marks a boundary: at hyphens, and before possessives and other
 * clitics.
 */
public final class CliticSplitter {
  private final List<String> endings;
  private final String lastLetters;

  /** Receives each part, from left to right: a word as ROOT, hyphens as LINKING, or a CLITIC. */
  @FunctionalInterface
  private interface Listener {
    void part(int begin, int end, MorphKind kind);
  }

  public CliticSplitter(LanguageProfile profile) {
    endings =
        Stream.concat(profile.possessive().stream(), profile.clitics().stream())
            .filter(ending -> !ending.isEmpty())
            .toList();
    lastLetters =
        endings.stream()
            .map(ending -> ending.substring(ending.length() - 1))
            .collect(Collectors.joining());
  }

  /** Segments a part of a word that has no hyphen or clitic. */
  @FunctionalInterface
  public interface Cutter {
    void cut(String part, int begin);
  }

  /** Cuts at hyphens and clitics, and passes the other parts to a cutter. */
  public void cut(String word, Cuts cuts, @Nullable CutLog explanation, Cutter cutter) {
    split(
        word,
        (begin, end, kind) -> {
          String part = word.substring(begin, end);
          if (kind == MorphKind.ROOT) {
            cutter.cut(part, begin);
          } else {
            cuts.add(end, part, kind);
            if (explanation != null) {
              explanation.step(
                  part,
                  kind == MorphKind.LINKING
                      ? "a hyphen is always cut"
                      : "the profile lists it as a possessive or clitic");
            }
          }
        });
  }

  /** Returns the counts of the parts that are words. */
  public Map<String, Long> words(Map<String, Long> counts) {
    Map<String, Long> parts = new HashMap<>(counts.size() * 2);
    counts.forEach(
        (word, count) -> words(word).forEach(part -> parts.merge(part, count, WordCounts::sum)));
    return parts;
  }

  private void split(String word, Listener listener) {
    for (int begin = 0, end = 0; begin < word.length(); begin = end) {
      if (word.charAt(begin) == '-') {
        while (end < word.length() && word.charAt(end) == '-') {
          end++;
        }
        listener.part(begin, end, MorphKind.LINKING);
      } else {
        end = word.indexOf('-', begin);
        end = end < 0 ? word.length() : end;
        splitClitics(word, begin, end, 2, listener);
      }
    }
  }

  private void splitClitics(String word, int begin, int end, int most, Listener listener) {
    int clitic =
        most == 0 || end - begin < 2 || lastLetters.indexOf(word.charAt(end - 1)) < 0
            ? 0
            : LanguageProfile.longestEnding(word.substring(begin, end), endings);
    if (clitic == 0) {
      listener.part(begin, end, MorphKind.ROOT);
    } else {
      splitClitics(word, begin, end - clitic, most - 1, listener);
      listener.part(end - clitic, end, MorphKind.CLITIC);
    }
  }

  /** Tells whether a word has parts that are words, and all of them pass a test. */
  public boolean allWords(String word, Predicate<String> test) {
    List<String> parts = words(word);
    return !parts.isEmpty() && parts.stream().allMatch(test);
  }

  private List<String> words(String word) {
    List<String> words = new ArrayList<>(1);
    split(
        word,
        (begin, end, kind) -> {
          if (kind == MorphKind.ROOT) {
            words.add(word.substring(begin, end));
          }
        });
    return words;
  }
}
