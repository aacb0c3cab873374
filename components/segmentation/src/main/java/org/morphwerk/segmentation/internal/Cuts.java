package org.morphwerk.segmentation.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.support.text.NormalForm;

/**
 * Collects morphs in the offsets of a normal form, and gives them in those of the word as written.
 */
public final class Cuts {
  private final String word;
  private final List<Morph> morphs;
  private final boolean scored;
  private @Nullable NormalForm form;
  private int shift;
  private int begin;
  private String pending = "";
  private MorphKind pendingKind = MorphKind.ROOT;
  private double probability = 1;

  Cuts(String word, List<Morph> morphs, boolean scored) {
    this.scored = scored;
    this.word = word;
    this.morphs = morphs;
  }

  /** Returns a method's morphs for a word that is in normal form. */
  public static List<Morph> by(Method method, String word) {
    Cuts cuts = new Cuts(word, new ArrayList<>(4), false);
    cuts.startPart(0, NormalForm.unchanged(word));
    method.cut(word, cuts, null);
    return cuts.morphs;
  }

  /** Goes on to the part of the word that starts at an offset and has this normal form. */
  void startPart(int offset, NormalForm normal) {
    shift = offset;
    begin = offset;
    form = normal;
  }

  /** Adds the morph that runs from the last one to {@code end}. */
  public void add(int end, String lexicalForm, MorphKind kind) {
    int original = requireNonNull(form).original(end);
    String lexical = pending.isEmpty() ? lexicalForm : pending + lexicalForm;
    MorphKind joint = pending.isEmpty() || kind == MorphKind.ROOT ? kind : pendingKind;
    if (original < 0) {
      // The cut would separate a letter from its accent, so this morph joins the next.
      pending = lexical;
      pendingKind = joint;
    } else {
      morphs.add(Morph.of(word, begin, shift + original, lexical, joint));
      begin = shift + original;
      pending = "";
    }
  }

  /** Tells whether the part is written with a capital first. */
  public boolean hasCapital() {
    return Character.isUpperCase(word.codePointAt(shift));
  }

  /**
   * Returns some of the part's letters with their capitals, or null if an offset is inside a
   * letter.
   */
  public @Nullable String withCapitals(int from, int to) {
    int first = requireNonNull(form).original(from);
    int last = form.original(to);
    return first < 0 || last < 0
        ? null
        : NormalForm.text(word.substring(shift + first, shift + last));
  }

  /** Tells whether the caller needs the probability. */
  public boolean isScored() {
    return scored;
  }

  /** Takes the probability of one more decision into account. */
  public void decided(double chance) {
    probability *= chance;
  }

  public double probability() {
    return probability;
  }

  List<Morph> morphs() {
    return Collections.unmodifiableList(morphs);
  }
}
