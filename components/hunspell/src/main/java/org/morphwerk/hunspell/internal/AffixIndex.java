package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Trie;

/** Prefixes or suffixes in a trie of their letters, read from the edge of the word inwards. */
final class AffixIndex {
  static final int ROOT = 0;

  private final Automaton letters;
  private final Group[][] groups;

  /** The rules with the same letters and the same strip, which leave the same stem. */
  static final class Group {
    final char[] strip;
    final AffixRule[] rules;

    /** Whether another suffix passes on the flag of any of them. */
    final boolean follows;

    Group(List<AffixRule> rules, BitSet passedOn) {
      this.strip = rules.get(0).strip().toCharArray();
      this.rules = rules.toArray(new AffixRule[0]);
      boolean any = false;
      for (AffixRule rule : rules) {
        any |= passedOn.get(rule.flag());
      }
      follows = any;
    }
  }

  AffixIndex(List<AffixRule> affixes, BitSet passedOn) {
    Trie trie = new Trie();
    Map<Integer, Map<String, List<AffixRule>>> byNode = new HashMap<>();
    for (AffixRule affix : affixes) {
      String text = affix.text();
      int node = ROOT;
      for (int i = 0; i < text.length(); i++) {
        node = trie.follow(node, text.charAt(affix.suffix() ? text.length() - 1 - i : i));
      }
      byNode
          .computeIfAbsent(node, key -> new LinkedHashMap<>(2))
          .computeIfAbsent(affix.strip(), key -> new ArrayList<>(2))
          .add(affix);
    }
    letters = trie.build();
    groups = new Group[letters.states()][0];
    byNode.forEach(
        (node, byStrip) ->
            groups[node] =
                byStrip.values().stream()
                    .map(rules -> new Group(rules, passedOn))
                    .toArray(Group[]::new));
  }

  /** Returns the affixes whose letters end at a node. */
  Group[] groups(int node) {
    return groups[node];
  }

  /** Returns the node after a word's letter, or -1 if it has none there or no affix has it. */
  int child(int node, char[] word, int offset) {
    return offset >= 0 && offset < word.length ? letters.next(node, word[offset]) : -1;
  }
}
