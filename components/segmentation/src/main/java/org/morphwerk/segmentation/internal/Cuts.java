package org.morphwerk.segmentation.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.internal.text.NormalForm;

/**
 * Collects morphs in the offsets of a normal form, and gives them in those of the word as written.
 */
final class Cuts {
  private final String word;
  private final List<Morph> morphs;
  private @Nullable NormalForm form;
  private int shift;
  private int begin;
  private String pending = "";
  private MorphKind pendingKind = MorphKind.ROOT;
  private double probability = 1;

  Cuts(String word, List<Morph> morphs) {
    this.word = word;
    this.morphs = morphs;
  }

  /** Goes on to the part of the word that starts at an offset and has this normal form. */
  void startPart(int offset, NormalForm normal) {
    shift = offset;
    begin = offset;
    form = normal;
  }

  /** Adds the morph that runs from the last one to {@code end}. */
  void add(int end, String lexicalForm, MorphKind kind) {
    int original = requireNonNull(form).original(end);
    String lexical = pending.isEmpty() ? lexicalForm : pending + lexicalForm;
    MorphKind joint = pending.isEmpty() || kind == MorphKind.ROOT ? kind : pendingKind;
    if (original < 0) {
      // The cut would part a letter from its accent, so this morph joins the next.
      pending = lexical;
      pendingKind = joint;
    } else {
      morphs.add(Morph.of(word, begin, shift + original, lexical, joint));
      begin = shift + original;
      pending = "";
    }
  }

  /** Takes the probability of one more decision into account. */
  void decided(double chance) {
    probability *= chance;
  }

  double probability() {
    return probability;
  }

  List<Morph> morphs() {
    return Collections.unmodifiableList(morphs);
  }
}
