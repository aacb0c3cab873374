package org.morphwerk.twolevel.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.SuffixEdit;

/**
 * How a stem is respelt, in a form that carries over to other stems.
 *
 * @param inner replacements, from right to left, each at the last place where it fits
 * @param end the replacement at the very end
 */
public record StemChange(List<Replacement> inner, SuffixEdit end) {
  public static final StemChange NONE = new StemChange(List.of(), SuffixEdit.NONE);

  /** Some letters, and those that take their place. */
  public record Replacement(String from, String to) {
    Replacement inverse() {
      return new Replacement(to, from);
    }
  }

  public static StemChange between(String stem, String written) {
    SuffixEdit whole = SuffixEdit.between(stem, written);
    if (whole.removed().isEmpty() || whole.added().isEmpty()) {
      boolean doubled = !stem.isEmpty() && whole.equals(SuffixEdit.of("", Letters.last(stem)));
      return new StemChange(List.of(), doubled ? SuffixEdit.DOUBLE : whole);
    }
    List<Replacement> inner = new ArrayList<>();
    SuffixEdit end = SuffixEdit.NONE;
    for (EditSequence.Difference one :
        EditSequence.between(whole.removed(), whole.added()).differences()) {
      int at = stem.length() - whole.length() + one.at();
      int after = at + one.from().length();
      if (after == stem.length()) {
        end = SuffixEdit.of(one.from(), one.to());
      } else if (!one.from().isEmpty() && !one.to().isEmpty()) {
        inner.add(0, new Replacement(one.from(), one.to()));
      } else {
        // Both sides need a letter by which the place is found: the twin, or else the next.
        String twin = one.from() + one.to();
        String next =
            stem.startsWith(twin, at - twin.length())
                ? twin
                : Character.toString(stem.codePointAt(after));
        inner.add(0, new Replacement(one.from() + next, one.to() + next));
      }
    }
    StemChange change = new StemChange(List.copyOf(inner), end);
    return written.equals(change.apply(stem)) ? change : new StemChange(List.of(), whole);
  }

  /** Returns the stem as it is written, or null if the change does not fit it. */
  public @Nullable String apply(String stem) {
    if (!end.fits(stem)) {
      return null;
    }
    int limit = stem.length() - end.length();
    String tail = end.addedTo(stem);
    for (Replacement one : inner) {
      int at = stem.lastIndexOf(one.from, Math.min(limit, stem.length() - 1) - one.from.length());
      if (at < 0 && limit == stem.length() && stem.endsWith(one.from)) {
        at = limit - one.from.length();
      }
      if (at < 0) {
        return null;
      }
      tail = one.to + stem.substring(at + one.from.length(), limit) + tail;
      limit = at;
    }
    return stem.substring(0, limit) + tail;
  }

  /** Returns a stem that this change may have made into what is written, or null. */
  public @Nullable String undo(String written) {
    SuffixEdit back =
        end.equals(SuffixEdit.DOUBLE) ? SuffixEdit.of(Letters.last(written), "") : end.inverse();
    String stem =
        new StemChange(inner.stream().map(Replacement::inverse).toList(), back).apply(written);
    return stem != null && written.equals(apply(stem)) ? stem : null;
  }

  /** Tells whether it only drops letters from the end. */
  public boolean isCut() {
    return inner.isEmpty() && end.added().isEmpty();
  }

  /** Returns how many letters it writes that the stem did not have. */
  public int added() {
    return end.equals(SuffixEdit.DOUBLE) ? 0 : Math.max(0, end.added().length() - end.length());
  }

  /** Returns the most letters that it writes anew in one place. */
  public int written() {
    return Math.max(
        end.added().length(),
        inner.stream()
            .mapToInt(one -> one.to.length() - Math.min(1, one.from.length() - 1))
            .max()
            .orElse(0));
  }

  /** Returns about how many letters it touches. A cut counts as one. */
  public int size() {
    return inner.stream().mapToInt(one -> Math.max(one.from.length(), one.to.length())).sum()
        + Math.max(Math.min(1, end.length()), end.added().length());
  }
}
