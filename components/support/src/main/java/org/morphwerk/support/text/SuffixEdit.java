package org.morphwerk.support.text;

import org.jspecify.annotations.Nullable;

/**
 * A change to the end of a string, such as the one from a form to its lemma. Many words share one
 * edit.
 *
 * @param length how many characters it removes
 * @param removed those characters, or empty if any will do
 * @param added what takes their place
 */
public record SuffixEdit(int length, String removed, String added) {
  /** Stands for a copy of the letter before it. No word has a control character. */
  private static final String COPY = "\1";

  public static final SuffixEdit NONE = of("", "");

  /** Doubles the last letter, whichever it is. */
  public static final SuffixEdit DOUBLE = of("", COPY);

  /** Removes the second of two equal last letters, whichever they are. */
  public static final SuffixEdit UNDOUBLE = of(COPY, "");

  public static SuffixEdit of(String removed, String added) {
    return new SuffixEdit(removed.length(), removed, added);
  }

  /** Returns the shortest edit that turns one string into another. */
  public static SuffixEdit between(String from, String to) {
    int shared = Letters.sharedStart(from, to);
    return of(from.substring(shared), to.substring(shared));
  }

  /** Returns an edit that removes as many characters, whatever they are. */
  public SuffixEdit forAnyEnding() {
    return new SuffixEdit(length, "", added);
  }

  public SuffixEdit inverse() {
    return of(added, removed);
  }

  public boolean fits(String text) {
    int end = text.length();
    return removed.equals(COPY)
        ? end > 1 && text.charAt(end - 1) == text.charAt(end - 2)
        : text.endsWith(removed);
  }

  /** Returns what it adds to a text. */
  public String addedTo(String text) {
    return added.equals(COPY) ? Letters.last(text) : added;
  }

  /** Applies it to a text that it {@link #fits}. */
  public String apply(String text) {
    String kept = length == 0 ? text : text.substring(0, Math.max(0, text.length() - length));
    return added.isEmpty() ? kept : kept.concat(addedTo(text));
  }

  // The generated methods are slow, and these run in inner loops.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SuffixEdit edit
        && length == edit.length
        && removed.equals(edit.removed)
        && added.equals(edit.added);
  }

  @Override
  public int hashCode() {
    return (removed.hashCode() + length) * 0x10001 + added.hashCode();
  }
}
