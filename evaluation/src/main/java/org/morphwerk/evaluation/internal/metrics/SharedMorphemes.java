package org.morphwerk.evaluation.internal.metrics;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Counts the distinct morphemes that some analysis shares with each word of a list. */
final class SharedMorphemes {
  private final Map<String, int[]> analysesWith = new HashMap<>();
  private final int[] wordOf;
  private final int[] ofAnalysis;
  private final int[] ofWord;
  private final int[] touched;
  private int size;

  /** Takes for each word its analyses, each as a set of morphemes. */
  SharedMorphemes(List<List<Set<String>>> words) {
    Map<String, IntStream.Builder> lists = new HashMap<>();
    wordOf = new int[words.stream().mapToInt(List::size).sum()];
    int number = 0;
    for (int word = 0; word < words.size(); word++) {
      for (Set<String> analysis : words.get(word)) {
        for (String morpheme : analysis) {
          lists.computeIfAbsent(morpheme, key -> IntStream.builder()).add(number);
        }
        wordOf[number++] = word;
      }
    }
    lists.forEach((morpheme, list) -> analysesWith.put(morpheme, list.build().toArray()));
    ofAnalysis = new int[wordOf.length];
    ofWord = new int[words.size()];
    touched = new int[words.size()];
  }

  /** Counts for each word the most that one of its analyses shares with one of these. */
  void compareWith(List<Set<String>> analyses) {
    while (size > 0) {
      ofWord[touched[--size]] = 0;
    }
    for (Set<String> analysis : analyses) {
      for (String morpheme : analysis) {
        for (int other : analyses(morpheme)) {
          int word = wordOf[other];
          if (ofWord[word] == 0) {
            touched[size++] = word;
          }
          ofWord[word] = Math.max(ofWord[word], ++ofAnalysis[other]);
        }
      }
      for (String morpheme : analysis) {
        for (int other : analyses(morpheme)) {
          ofAnalysis[other] = 0;
        }
      }
    }
  }

  /** Returns the numbers of the analyses that have a morpheme. Those of one word stand together. */
  int[] analyses(String morpheme) {
    return requireNonNull(analysesWith.get(morpheme));
  }

  int wordOf(int analysis) {
    return wordOf[analysis];
  }

  int with(int word) {
    return ofWord[word];
  }

  /** Returns how many words share something. */
  int partners() {
    return size;
  }

  int partner(int index) {
    return touched[index];
  }
}
