package org.morphwerk.segmentation.internal.mdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.morphwerk.segmentation.internal.LetterTree;

/**
 * Every way to describe each beginning of a listed word as two shorter entries. The beginnings are
 * the nodes of the words' letter tree, in which shorter ones come first.
 */
final class Descriptions {
  static final int SHORTEST_STEM = 3;
  private static final int LONGEST_AFFIX = 6;

  /** Longer strings are not words, and their probabilities would soon be too small for a double. */
  static final int LONGEST_WORD = 100;

  final LetterTree stems;
  final List<String> spellings = new ArrayList<>();

  /** The counts in these trees are of the words that are another word with this affix. */
  final LetterTree prefixes;

  final LetterTree suffixes;

  /**
   * Where each node's descriptions start in the three arrays below, and so where the last's end.
   */
  final int[] first;

  final int[] steps;

  /** The nodes of the two parts: among the stems, or for an affix in its own tree. */
  final int[] lefts;

  final int[] rights;

  Descriptions(Map<String, Long> words, double leastUses) {
    stems = LetterTree.forward(words);
    spellings.add("");
    for (int node = 0; node < stems.size(); node++) {
      for (int child = stems.firstChild(node); child < stems.firstChild(node + 1); child++) {
        spellings.add(spellings.get(node) + stems.letter(child));
      }
    }
    prefixes = affixes(words, leastUses, true);
    suffixes = affixes(words, leastUses, false);
    first = new int[stems.size() + 1];
    IntStream.Builder all = IntStream.builder();
    for (int node = 0; node < stems.size(); node++) {
      first[node + 1] = first[node] + describe(spellings.get(node), all);
    }
    int[] triples = all.build().toArray();
    steps = column(triples, 0);
    lefts = column(triples, 1);
    rights = column(triples, 2);
  }

  private static int[] column(int[] triples, int column) {
    return IntStream.range(0, triples.length / 3).map(row -> triples[row * 3 + column]).toArray();
  }

  private static LetterTree affixes(Map<String, Long> words, double leastUses, boolean prefix) {
    Map<String, Long> uses = new HashMap<>();
    for (String word : words.keySet()) {
      for (int length = 1;
          length <= Math.min(LONGEST_AFFIX, word.length() - SHORTEST_STEM);
          length++) {
        int cut = prefix ? length : word.length() - length;
        if (words.containsKey(prefix ? word.substring(cut) : word.substring(0, cut))) {
          uses.merge(prefix ? word.substring(0, cut) : word.substring(cut), 1L, Long::sum);
        }
      }
    }
    uses.values().removeIf(count -> count <= leastUses);
    return LetterTree.forward(uses);
  }

  private int describe(String entry, IntStream.Builder all) {
    int found = 0;
    int[] heads = stems.heads(entry);
    int[] asPrefix = prefixes.heads(entry);
    for (int cut = 1; cut < entry.length(); cut++) {
      String rest = entry.substring(cut);
      int tail = rest.length() < SHORTEST_STEM ? LetterTree.NONE : stems.find(rest);
      if (tail != LetterTree.NONE && prefixes.count(asPrefix[cut]) > 0) {
        all.add(Formation.PREFIXED.at(cut)).add(asPrefix[cut]).add(tail);
        found++;
      }
      if (tail != LetterTree.NONE && cut >= SHORTEST_STEM) {
        all.add(Formation.COMPOUND.at(cut)).add(heads[cut]).add(tail);
        found++;
      }
      int suffix = suffixes.find(rest);
      if (suffixes.count(suffix) > 0 && cut >= SHORTEST_STEM) {
        all.add(Formation.SUFFIXED.at(cut)).add(heads[cut]).add(suffix);
        found++;
      }
    }
    return found;
  }
}
