package org.morphwerk.segmentation.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The scoring of candidate affixes: a word in which the affix passes a test earns it an award, and
 * any other word that has it costs it one. A candidate is a node of a letter tree, so that no
 * string is made for the many that never pass.
 */
final class AffixScores {
  private final int[] passes;
  private final int[] failures;
  private final Map<Integer, String> passed = new HashMap<>();

  AffixScores(LetterTree tree) {
    passes = new int[tree.size()];
    failures = new int[tree.size()];
  }

  /** Records one test of the affix that stands in {@code word} between two offsets. */
  void record(int node, boolean pass, String word, int from, int to) {
    if (!pass) {
      failures[node]++;
    } else if (passes[node]++ == 0) {
      passed.put(node, word.substring(from, to));
    }
  }

  /** An affix that scored above 0. */
  record Scored(int passes, long score) {}

  /** Returns the affixes that score above 0 and passed at least {@code leastPasses} times. */
  NavigableMap<String, Scored> above(int award, int leastPasses) {
    NavigableMap<String, Scored> affixes = new TreeMap<>();
    passed.forEach(
        (node, affix) -> {
          long score = (long) award * passes[node] - failures[node];
          if (score > 0 && passes[node] >= leastPasses) {
            affixes.put(affix, new Scored(passes[node], score));
          }
        });
    return affixes;
  }

  /**
   * Removes each affix that is made of two better ones.
   *
   * @param firstParts given the two halves of an affix, the affixes that the first may stand for
   */
  static void prune(
      Map<String, Scored> affixes,
      ToDoubleFunction<Scored> merit,
      BiFunction<String, String, List<String>> firstParts) {
    Map<String, Scored> all = new HashMap<>(affixes);
    all.forEach(
        (affix, scored) -> {
          Predicate<String> better =
              part -> {
                Scored other = all.get(part);
                return other != null && merit.applyAsDouble(other) > merit.applyAsDouble(scored);
              };
          for (int cut = 1; cut < affix.length(); cut++) {
            String second = affix.substring(cut);
            if (better.test(second)
                && firstParts.apply(affix.substring(0, cut), second).stream().anyMatch(better)) {
              affixes.remove(affix);
            }
          }
        });
  }

  /** Returns for each affix the number of words in which it passed. */
  static NavigableMap<String, Integer> passes(Map<String, Scored> affixes) {
    NavigableMap<String, Integer> passes = new TreeMap<>();
    affixes.forEach((affix, scored) -> passes.put(affix, scored.passes()));
    return passes;
  }
}
