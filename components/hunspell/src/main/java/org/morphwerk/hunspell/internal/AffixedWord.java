package org.morphwerk.hunspell.internal;

import java.util.List;

/** An entry with its affixes, each list from the root outwards. */
record AffixedWord(WordTable.Entry root, List<AffixRule> prefixes, List<AffixRule> suffixes) {
  boolean isBare() {
    return prefixes.isEmpty() && suffixes.isEmpty();
  }

  boolean rootHas(int flag) {
    return root.flags().has(flag);
  }

  /** Tells whether the prefix, or the suffix next to the root, passes a flag on. */
  boolean affixHas(int flag) {
    return (!prefixes.isEmpty() && prefixes.get(0).next().has(flag)) || suffixHas(flag);
  }

  boolean suffixHas(int flag) {
    return !suffixes.isEmpty() && suffixes.get(0).next().has(flag);
  }

  /** Tells whether it has a flag of compounding. Beside a suffix, a prefix cannot give one. */
  boolean has(int flag) {
    return rootHas(flag) || (suffixes.isEmpty() ? affixHas(flag) : suffixHas(flag));
  }

  /** Returns it as it stands in a word that is read from the other end. */
  AffixedWord mirrored() {
    return new AffixedWord(
        new WordTable.Entry(AffixRule.reverse(root.word()), root.flags(), root.fields()),
        mirrored(suffixes),
        mirrored(prefixes));
  }

  private static List<AffixRule> mirrored(List<AffixRule> affixes) {
    return affixes.stream()
        .map(affix -> affix.mirrored(new Condition(affix.condition().text, false)))
        .toList();
  }
}
