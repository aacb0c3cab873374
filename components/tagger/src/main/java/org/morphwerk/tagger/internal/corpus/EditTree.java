package org.morphwerk.tagger.internal.corpus;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.text.Letters;

/**
 * The changes from a form to its lemma, without the letters that stay (Chrupała 2008). The first
 * stretch that stays may have any length, so the changes after it are counted from the end.
 *
 * @param prefixRemoved what goes from the start
 * @param from the form after that first stretch, with {@link #KEPT} for each letter that stays
 * @param to the same of the lemma
 */
public record EditTree(String prefixRemoved, String prefixAdded, String from, String to) {
  /** No word has a control character. */
  private static final char KEPT = '\0';

  /** Longer strings are compared at their start alone, since aligning takes cubic time. */
  private static final int LONGEST_ALIGNED = 60;

  public static final EditTree NONE = new EditTree("", "", "", "");

  public static EditTree between(String form, String lemma) {
    int shared = Letters.sharedStart(form, lemma);
    if (shared == Math.min(form.length(), lemma.length())
        || Math.max(form.length(), lemma.length()) > LONGEST_ALIGNED) {
      return new EditTree("", "", form.substring(shared), lemma.substring(shared));
    }
    char[] from = form.toCharArray();
    char[] to = lemma.toCharArray();
    align(from, 0, from.length, to, 0, to.length);
    String left = new String(from);
    String right = new String(to);
    int start = left.indexOf(KEPT);
    int lemmaStart = right.indexOf(KEPT);
    if (start < 0 || lemmaStart < 0) {
      return new EditTree("", "", form, lemma);
    }
    int stem = 0;
    while (left.startsWith("\0", start + stem) && right.startsWith("\0", lemmaStart + stem)) {
      stem++;
    }
    return new EditTree(
        form.substring(0, start),
        lemma.substring(0, lemmaStart),
        left.substring(start + stem),
        right.substring(lemmaStart + stem));
  }

  /** Blanks the longest common substring, and does the same on both sides of it. */
  private static void align(char[] one, int from, int to, char[] other, int begin, int end) {
    int longest = 0;
    int at = 0;
    int otherAt = 0;
    for (int i = from; i + longest < to; i++) {
      for (int j = begin; j + longest < end; j++) {
        int length = 0;
        while (i + length < to && j + length < end && one[i + length] == other[j + length]) {
          length++;
        }
        if (length > longest) {
          longest = length;
          at = i;
          otherAt = j;
        }
      }
    }
    // One letter in common is chance, unless it starts both.
    if (longest > 1 || (longest == 1 && at == from && otherAt == begin)) {
      align(one, from, at, other, begin, otherAt);
      align(one, at + longest, to, other, otherAt + longest, end);
      Arrays.fill(one, at, at + longest, KEPT);
      Arrays.fill(other, otherAt, otherAt + longest, KEPT);
    }
  }

  /** Returns the letters that a form must end in. */
  public String ending() {
    return from.substring(from.lastIndexOf(KEPT) + 1);
  }

  /** Returns how many letters of a form it leaves before its first change after the start. */
  public int stemLength(String form) {
    return form.length() - prefixRemoved.length() - from.length();
  }

  /** Returns the lemma of a form, or null if the edit does not fit or would leave no stem. */
  public @Nullable String apply(String form) {
    int end = form.length() - from.length();
    if (end <= prefixRemoved.length() || !form.startsWith(prefixRemoved)) {
      return null;
    }
    for (int i = 0; i < from.length(); i++) {
      if (from.charAt(i) != KEPT && from.charAt(i) != form.charAt(end + i)) {
        return null;
      }
    }
    StringBuilder lemma = new StringBuilder(form.length() + to.length());
    lemma.append(prefixAdded).append(form, prefixRemoved.length(), end);
    for (int i = 0, kept = -1; i < to.length(); i++) {
      if (to.charAt(i) == KEPT) {
        kept = from.indexOf(KEPT, kept + 1);
        lemma.append(form.charAt(end + kept));
      } else {
        lemma.append(to.charAt(i));
      }
    }
    return lemma.toString();
  }

  /** Returns a hash for features. */
  public long hash() {
    return FeatureList.hash(prefixRemoved + "\t" + prefixAdded + "\t" + from + "\t" + to);
  }

  public void write(ModelOutput out) {
    Stream.of(prefixRemoved, prefixAdded, from, to).forEach(out::writeString);
  }

  public static EditTree read(ModelInput in) {
    EditTree edit =
        new EditTree(in.readString(), in.readString(), in.readString(), in.readString());
    in.require(kept(edit.to) <= kept(edit.from), "an edit keeps more letters than it finds");
    return edit;
  }

  private static long kept(String pattern) {
    return pattern.chars().filter(c -> c == KEPT).count();
  }
}
