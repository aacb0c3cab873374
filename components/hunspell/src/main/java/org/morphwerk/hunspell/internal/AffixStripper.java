package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.Limit;

/**
 * Strips a prefix and up to two suffixes from a word, in every way that leaves an entry of the
 * dictionary.
 */
final class AffixStripper {
  /** Where a word stands, which decides the affixes that it may have. */
  enum Position {
    ALONE,
    /** In a compound before its last part. */
    INSIDE,
    LAST
  }

  private final Dictionary dictionary;
  private final Directives options;
  private final Position position;
  private final boolean twoSuffixes;
  private final char[] stem;
  private final char[] innerStem;

  /** The hash of each beginning of the word whose suffixes are being stripped. */
  private final int[] hashes;

  private final List<AffixedWord> found = new ArrayList<>(2);

  /** The prefixes that fit the letters which are off, or none if none are. */
  private List<AffixRule> prefixes = List.of();

  private AffixStripper(Dictionary dictionary, Position position, int length) {
    this.dictionary = dictionary;
    this.position = position;
    options = dictionary.options;
    twoSuffixes = position != Position.INSIDE || options.moreSuffixes;
    stem = new char[length + dictionary.growth];
    innerStem = new char[stem.length];
    hashes = new int[stem.length + 1];
    hashes[0] = 1;
  }

  /**
   * Returns the bare entries of a word first, whatever their flags, and then those with affixes.
   */
  static List<AffixedWord> forms(Dictionary dictionary, String word, Position position) {
    if (word.length() > dictionary.longestForm) {
      return List.of();
    }
    AffixStripper stripper = new AffixStripper(dictionary, position, word.length());
    char[] letters = word.toCharArray();
    int spelling = dictionary.words.spellings().find(letters, 0, letters.length);
    if (spelling >= 0) {
      for (WordTable.Entry entry : dictionary.words.entries(spelling)) {
        stripper.found.add(new AffixedWord(entry, List.of(), List.of()));
      }
    }
    stripper.stripSuffixes(letters, letters.length);
    stripper.stripPrefixes(letters);
    return stripper.found;
  }

  private int mostLetters(int length) {
    return options.fullStrip ? length : length - 1;
  }

  private void stripPrefixes(char[] word) {
    AffixIndex index = dictionary.prefixes;
    for (int letters = 0, node = AffixIndex.ROOT;
        node >= 0 && letters <= mostLetters(word.length);
        node = index.child(node, word, letters++)) {
      for (AffixIndex.Group group : index.groups(node)) {
        char[] rest = Arrays.copyOf(group.strip, group.strip.length + word.length - letters);
        System.arraycopy(word, letters, rest, group.strip.length, word.length - letters);
        prefixes = new ArrayList<>(group.rules.length);
        for (AffixRule prefix : group.rules) {
          if (mayStand(prefix) && prefix.condition().fitsStart(rest, rest.length)) {
            prefixes.add(prefix);
          }
        }
        if (!prefixes.isEmpty()) {
          addPrefixed(rest);
          stripSuffixes(rest, rest.length);
        }
      }
    }
  }

  private boolean mayStand(AffixRule affix) {
    boolean permitted = affix.next().has(options.compoundPermit);
    boolean linking = affix.next().has(options.onlyInCompound);
    return switch (position) {
      case ALONE -> !linking;
      case INSIDE -> permitted || !affix.suffix();
      case LAST ->
          affix.text().isEmpty() || (affix.suffix() ? !linking || !prefixes.isEmpty() : permitted);
    };
  }

  private void addPrefixed(char[] rest) {
    int spelling = dictionary.words.spellings().find(rest, 0, rest.length);
    if (spelling >= 0) {
      for (WordTable.Entry entry : dictionary.words.entries(spelling)) {
        for (AffixRule prefix : prefixes) {
          if (entry.flags().has(prefix.flag()) && !prefix.next().has(options.needAffix)) {
            found.add(new AffixedWord(entry, List.of(prefix), List.of()));
          }
        }
      }
    }
  }

  private void stripSuffixes(char[] word, int length) {
    for (int i = 0; i < length; i++) {
      hashes[i + 1] = StringTable.extend(hashes[i], word, i, i + 1);
    }
    AffixIndex index = twoSuffixes ? dictionary.suffixes : dictionary.linkingSuffixes;
    for (int kept = length, node = AffixIndex.ROOT;
        node >= 0 && length - kept <= mostLetters(length);
        node = index.child(node, word, --kept)) {
      for (AffixIndex.Group group : index.groups(node)) {
        boolean listed = mayBeListed(hashes[kept], group);
        boolean inner = twoSuffixes && group.follows;
        int size = listed || inner ? restore(word, kept, group, stem) : 0;
        if (listed) {
          addSuffixed(stem, size, group, null, 0);
        }
        if (inner) {
          stripInnerSuffixes(size, group);
        }
      }
    }
  }

  private void stripInnerSuffixes(int length, AffixIndex.Group outer) {
    int shared = length - outer.strip.length;
    AffixIndex index = dictionary.innerSuffixes;
    for (int kept = length, node = AffixIndex.ROOT;
        node >= 0 && length - kept <= mostLetters(length);
        node = index.child(node, stem, --kept)) {
      int hash = StringTable.extend(hashes[Math.min(shared, kept)], stem, shared, kept);
      for (AffixIndex.Group group : index.groups(node)) {
        if (mayBeListed(hash, group)) {
          addSuffixed(innerStem, restore(stem, kept, group, innerStem), group, outer, length);
        }
      }
    }
  }

  private boolean mayBeListed(int hash, AffixIndex.Group group) {
    return dictionary
        .words
        .spellings()
        .mayHave(StringTable.extend(hash, group.strip, 0, group.strip.length));
  }

  private static int restore(char[] word, int kept, AffixIndex.Group group, char[] into) {
    System.arraycopy(word, 0, into, 0, kept);
    System.arraycopy(group.strip, 0, into, kept, group.strip.length);
    return kept + group.strip.length;
  }

  /** Adds the forms of a root. Any outer suffixes came off the first letters of {@link #stem}. */
  private void addSuffixed(
      char[] root, int size, AffixIndex.Group group, AffixIndex.@Nullable Group outer, int length) {
    WordTable words = dictionary.words;
    int spelling = words.spellings().find(root, 0, size);
    if (spelling < 0) {
      return;
    }
    for (int entry = words.firstEntry(spelling); entry < words.firstEntry(spelling + 1); entry++) {
      Flags flags = words.flags(entry);
      for (AffixRule suffix : group.rules) {
        if ((flags.has(suffix.flag()) || !prefixes.isEmpty())
            && suffix.condition().fitsEnd(root, size)
            && mayStand(suffix)) {
          if (outer == null) {
            add(spelling, entry, suffix, null);
            continue;
          }
          for (AffixRule second : outer.rules) {
            if (suffix.next().has(second.flag()) && second.condition().fitsEnd(stem, length)) {
              add(spelling, entry, suffix, second);
            }
          }
        }
      }
    }
  }

  private void add(int spelling, int entry, AffixRule suffix, @Nullable AffixRule second) {
    Flags flags = dictionary.words.flags(entry);
    for (int i = 0; i < Math.max(1, prefixes.size()); i++) {
      AffixRule prefix = prefixes.isEmpty() ? null : prefixes.get(i);
      if (found.size() < Limit.READINGS.value() && combine(flags, prefix, suffix, second)) {
        found.add(
            new AffixedWord(
                dictionary.words.entry(spelling, entry),
                prefix == null ? List.of() : List.of(prefix),
                second == null ? List.of(suffix) : List.of(suffix, second)));
      }
    }
  }

  private boolean combine(
      Flags root, @Nullable AffixRule prefix, AffixRule suffix, @Nullable AffixRule second) {
    Flags passed = suffix.next();
    if (prefix != null && !(prefix.crosses() && (second == null || second.crosses()))) {
      return false;
    }
    // A prefix that the outer suffix brings along has nothing to do with the inner one.
    if (prefix == null || (second != null && second.next().has(prefix.flag()))) {
      return root.has(suffix.flag())
          && !passed.has(options.circumfix)
          && (second != null || !passed.has(options.needAffix));
    }
    return suffix.crosses()
        && (root.has(suffix.flag()) || prefix.next().has(suffix.flag()))
        && (root.has(prefix.flag()) || passed.has(prefix.flag()))
        && prefix.next().has(options.circumfix) == passed.has(options.circumfix)
        && (second != null
            || !passed.has(options.needAffix)
            || !prefix.next().has(options.needAffix));
  }
}
