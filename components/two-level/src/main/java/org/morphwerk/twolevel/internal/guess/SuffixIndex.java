package org.morphwerk.twolevel.internal.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the training pairs whose sources share the longest ending with a word. They are sorted by
 * their reversed sources.
 */
final class SuffixIndex {
  private final List<TrainingPair> examples;

  /** An example, and how many letters its source shares with the end of a word. */
  record Rhyme(TrainingPair example, int shared) {}

  SuffixIndex(List<TrainingPair> all) {
    examples =
        all.stream()
            .sorted(Comparator.comparing(TrainingPair::source, SuffixIndex::compare))
            .toList();
  }

  /** A compound ends in a noun without its capital. */
  private static char fromEnd(String word, int back) {
    return Character.toLowerCase(word.charAt(word.length() - 1 - back));
  }

  static int shared(String one, String other) {
    int shared = 0;
    while (shared < Math.min(one.length(), other.length())
        && fromEnd(one, shared) == fromEnd(other, shared)) {
      shared++;
    }
    return shared;
  }

  private static int compare(String one, String other) {
    int shared = shared(one, other);
    return shared == Math.min(one.length(), other.length())
        ? one.length() - other.length()
        : fromEnd(one, shared) - fromEnd(other, shared);
  }

  /** Returns the examples that end most like a word, the nearest first. */
  List<Rhyme> nearest(String word, int most, int leastShared) {
    int after = 0;
    for (int high = examples.size(); after < high; ) {
      int middle = (after + high) >>> 1;
      if (compare(examples.get(middle).source(), word) < 0) {
        after = middle + 1;
      } else {
        high = middle;
      }
    }
    List<Rhyme> nearest = new ArrayList<>();
    for (int before = after - 1; nearest.size() < most; ) {
      int down = before < 0 ? -1 : shared(examples.get(before).source(), word);
      int up = after == examples.size() ? -1 : shared(examples.get(after).source(), word);
      if (Math.max(down, up) < leastShared) {
        break;
      }
      nearest.add(new Rhyme(examples.get(down > up ? before-- : after++), Math.max(down, up)));
    }
    return nearest;
  }
}
