package org.morphwerk.segmentation.internal;

import java.util.List;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * A change at the end of a stem, caused by a suffix: {@code lexical} is written {@code surface}, or
 * one of the {@code doubled} letters is written twice.
 *
 * @param after the letters of which one must precede the change; empty for any
 * @param before the letters with which the suffix may start; empty for any
 * @param except suffixes that never cause it
 */
record SpellingChange(
    String lexical,
    String surface,
    String doubled,
    String after,
    String before,
    List<String> except) {

  /** The stem as it stands. */
  static final SpellingChange NONE = new SpellingChange("", "", "", "", "", List.of());

  boolean isCausedBy(String suffix) {
    return (before.isEmpty() || before.indexOf(suffix.charAt(0)) >= 0) && !except.contains(suffix);
  }

  /**
   * Undoes the change in the first {@code cut} letters of a word.
   *
   * @return how many letters stay, to be followed by {@link #lexical}; -1 if the stem does not fit
   */
  int kept(String word, int cut) {
    int kept = doubled.isEmpty() ? cut - surface.length() : cut - 1;
    int context = doubled.isEmpty() ? kept - 1 : kept - 2;
    if (context < 0 || !word.startsWith(surface, kept)) {
      return -1;
    }
    if (!doubled.isEmpty()
        && (word.charAt(kept) != word.charAt(kept - 1) || doubled.indexOf(word.charAt(kept)) < 0)) {
      return -1;
    }
    return after.isEmpty() || after.indexOf(word.charAt(context)) >= 0 ? kept : -1;
  }

  /** Returns the stem before the change, or the stem as it stands if it does not fit. */
  String base(String word, int cut) {
    int kept = kept(word, cut);
    if (kept < 0) {
      return word.substring(0, cut);
    }
    return lexical.isEmpty() ? word.substring(0, kept) : word.substring(0, kept).concat(lexical);
  }

  void write(ModelOutput out) {
    List.of(lexical, surface, doubled, after, before).forEach(out::writeString);
    out.writeStrings(except);
  }

  static SpellingChange read(ModelInput in) {
    return new SpellingChange(
        in.readString(),
        in.readString(),
        in.readString(),
        in.readString(),
        in.readString(),
        in.readStrings());
  }
}
