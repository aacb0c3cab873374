package org.morphwerk.hunspell.internal;

import org.jspecify.annotations.Nullable;

/** Limits the length of a compound by COMPOUNDWORDMAX and COMPOUNDSYLLABLE. */
final class CompoundLength {
  private final int mostWords;
  private final int mostSyllables;
  private final String vowels;
  private final int compoundRoot;

  /** Hunspell has rules of its own for the syllables of Hungarian affixes, and flags for them. */
  private final boolean hungarian;

  private final int twoMore;
  private final int shortRoot;
  private final int oneMore;
  private final boolean countsByFlags;

  /** What the parts so far add up to. */
  record Count(int words, int syllables) {
    static final Count NONE = new Count(0, 0);
  }

  CompoundLength(Directives options) {
    mostWords = options.number("COMPOUNDWORDMAX", Integer.MAX_VALUE);
    mostSyllables = options.number("COMPOUNDSYLLABLE", 0);
    vowels =
        options.text("COMPOUNDSYLLABLE", 1).isEmpty()
            ? "AEIOUaeiou"
            : options.text("COMPOUNDSYLLABLE", 1);
    compoundRoot = options.flag("COMPOUNDROOT");
    hungarian = options.language.equals("hu");
    twoMore = Directives.flagOf(options.text("SYLLABLEFLAGS", 0));
    shortRoot = Directives.flagOf(options.text("SYLLABLEFLAGS", 1));
    oneMore = Directives.flagOf(options.text("SYLLABLEFLAGS", 2));
    countsByFlags = options.has("SYLLABLENUM");
  }

  private int syllables(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += vowels.indexOf(text.charAt(i)) < 0 ? 0 : 1;
    }
    return count;
  }

  private int words(AffixedWord form) {
    boolean longPrefix =
        hungarian && !form.prefixes().isEmpty() && syllables(form.prefixes().get(0).text()) > 1;
    return 1 + (form.rootHas(compoundRoot) ? 1 : 0) + (longPrefix ? 1 : 0);
  }

  /** Returns the count after one more part, or null if no last part can follow it. */
  @Nullable Count plus(Count before, CompoundPart part) {
    if (mostWords == Integer.MAX_VALUE) {
      return before;
    }
    Count count =
        new Count(
            before.words + words(part.form()),
            before.syllables + (hungarian ? syllables(part.text()) : 0));
    return allows(count.words + 1, count.syllables - 1) ? count : null;
  }

  boolean mayEnd(Count before, AffixedWord last, String text) {
    return allows(before.words + words(last), before.syllables + lastSyllables(last, text));
  }

  private boolean allows(int words, int syllables) {
    return words <= mostWords || (mostSyllables > 0 && syllables <= mostSyllables);
  }

  /** Inflections do not count, and derivations, which pass flags on, do. */
  private int lastSyllables(AffixedWord last, String text) {
    if (last.isBare()) {
      return syllables(text)
          - (hungarian && last.rootHas(shortRoot) && !last.rootHas(oneMore) ? 1 : 0);
    }
    int count = hungarian ? syllables(text) : 0;
    if (!hungarian || last.suffixes().isEmpty()) {
      return count;
    }
    AffixRule outer = last.suffixes().get(last.suffixes().size() - 1);
    String inner = last.suffixes().get(0).text();
    count -= outer.next().isEmpty() ? syllables(outer.text()) : 0;
    count -=
        !last.suffixes().get(0).next().isEmpty()
                && inner.endsWith("i")
                && !inner.endsWith("yi")
                && !inner.endsWith("ti")
            ? 1
            : 0;
    if (countsByFlags) {
      count += outer.flag() == twoMore ? 2 : 0;
      count +=
          outer.flag() == oneMore || (outer.flag() == shortRoot && last.rootHas(oneMore)) ? 1 : 0;
    }
    return count;
  }
}
