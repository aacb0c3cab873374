package org.morphwerk.hunspell.internal;

import org.jspecify.annotations.Nullable;

/**
 * One PFX or SFX rule.
 *
 * @param crosses whether it combines with an affix on the other side
 * @param strip what it takes off the stem
 * @param next the flags that it passes on
 */
record AffixRule(
    boolean suffix,
    int flag,
    boolean crosses,
    String strip,
    String text,
    Condition condition,
    Flags next,
    MorphFields fields) {
  /** Returns a stem with this affix, or null if it does not fit. */
  @Nullable String apply(String stem) {
    char[] letters = stem.toCharArray();
    if (suffix) {
      return stem.endsWith(strip) && condition.fitsEnd(letters, letters.length)
          ? stem.substring(0, stem.length() - strip.length()) + text
          : null;
    }
    return stem.startsWith(strip) && condition.fitsStart(letters, letters.length)
        ? text + stem.substring(strip.length())
        : null;
  }

  /** Returns it as it stands in a word that is read from the other end. */
  AffixRule mirrored(Condition turned) {
    return new AffixRule(
        !suffix, flag, crosses, reverse(strip), reverse(text), turned, next, fields);
  }

  static String reverse(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
