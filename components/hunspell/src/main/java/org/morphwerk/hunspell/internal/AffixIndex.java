package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.Limit;

/** Some prefixes or some suffixes, as a tree of their letters from the word's edge inwards. */
final class AffixIndex {
  /** The affixes whose letters end at this node. */
  final Group[] groups;

  private final char[] letters;
  private final AffixIndex[] children;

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
    this(affixes, passedOn, 0);
  }

  private AffixIndex(List<AffixRule> affixes, BitSet passedOn, int depth) {
    Map<String, List<AffixRule>> byStrip = new LinkedHashMap<>(2);
    Map<Character, List<AffixRule>> byLetter = new TreeMap<>();
    for (AffixRule affix : affixes) {
      String text = affix.text();
      if (text.length() == depth) {
        byStrip.computeIfAbsent(affix.strip(), key -> new ArrayList<>(2)).add(affix);
      } else if (depth < Limit.WORD_LENGTH.value()) {
        char letter = text.charAt(affix.suffix() ? text.length() - 1 - depth : depth);
        byLetter.computeIfAbsent(letter, key -> new ArrayList<>(2)).add(affix);
      }
    }
    groups = new Group[byStrip.size()];
    int at = 0;
    for (List<AffixRule> rules : byStrip.values()) {
      groups[at++] = new Group(rules, passedOn);
    }
    letters = new char[byLetter.size()];
    children = new AffixIndex[letters.length];
    at = 0;
    for (Map.Entry<Character, List<AffixRule>> branch : byLetter.entrySet()) {
      letters[at] = branch.getKey();
      children[at++] = new AffixIndex(branch.getValue(), passedOn, depth + 1);
    }
  }

  /** Returns the node after a word's letter, or null if it has none there or no affix has it. */
  @Nullable AffixIndex child(char[] word, int offset) {
    if (offset >= 0 && offset < word.length) {
      for (int i = 0; i < letters.length && letters[i] <= word[offset]; i++) {
        if (letters[i] == word[offset]) {
          return children[i];
        }
      }
    }
    return null;
  }
}
