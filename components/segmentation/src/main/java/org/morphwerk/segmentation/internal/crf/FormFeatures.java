package org.morphwerk.segmentation.internal.crf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.support.learning.FeatureNumbers;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.SuffixEdit;

/**
 * Proposes lexical forms for a morph, and finds the features by which one of them is chosen.
 *
 * @param lexicon gives the facts of a string
 */
record FormFeatures(ToLongFunction<String> lexicon, Edits edits, @Nullable WordListFeatures list) {
  /** A morph in this count bucket or above is assumed to have shown all its edits. */
  private static final int COMMON = 4;

  /** Returns the morphs that the word list's own method finds: none if there is no list. */
  List<Morph> hints(String word) {
    return list == null ? List.of() : list.hints(word);
  }

  /** Returns the edit that the hints have before an offset, or null if they have no cut there. */
  static @Nullable SuffixEdit hint(List<Morph> hints, int end) {
    for (Morph morph : hints) {
      if (morph.end() == end) {
        return Edits.between(morph.surface(), morph.lexicalForm());
      }
    }
    return null;
  }

  /** Returns the edits that a morph may have, or null if it can only stay as it is. */
  @Nullable Choice choice(
      String morph, long facts, String before, String next, @Nullable SuffixEdit hint) {
    int uses =
        Math.max(
            GoldLexicon.Fact.ROOT.of(facts),
            Math.max(GoldLexicon.Fact.PREFIX.of(facts), GoldLexicon.Fact.SUFFIX.of(facts)));
    List<SuffixEdit> seen =
        uses == 0 ? List.of() : edits.bySurface().getOrDefault(morph, List.of());
    if (uses >= COMMON && seen.isEmpty()) {
      return null;
    }
    List<SuffixEdit> candidates = new ArrayList<>(4);
    candidates.add(SuffixEdit.NONE);
    addAll(seen, morph, candidates);
    if (uses < COMMON) {
      addAll(edits.byJoint().getOrDefault(Edits.joint(morph, next), List.of()), morph, candidates);
      addAll(hint == null ? List.of() : List.of(hint), morph, candidates);
      int first = next.isEmpty() ? 0 : GoldLexicon.Fact.ALLOMORPH.of(facts);
      for (int i = first - 1; first > 0 && i < edits.common().size(); i++) {
        SuffixEdit edit = edits.common().get(i);
        // The lexicon names the first that leads to a known form; any others must be looked up.
        if (isNew(edit, morph, candidates)
            && (i < first
                || GoldLexicon.Fact.FORM.of(lexicon.applyAsLong(edit.apply(morph))) > 0)) {
          candidates.add(edit);
        }
      }
    }
    return candidates.size() == 1
        ? null
        : new Choice(morph, uses, before, next, hint, seen, candidates);
  }

  private static void addAll(List<SuffixEdit> edits, String morph, List<SuffixEdit> candidates) {
    for (int i = 0; i < edits.size(); i++) {
      if (isNew(edits.get(i), morph, candidates)) {
        candidates.add(edits.get(i));
      }
    }
  }

  private static boolean isNew(SuffixEdit edit, String morph, List<SuffixEdit> candidates) {
    return edit.fits(morph)
        && !candidates.contains(edit)
        && (edit.length() < morph.length() || !edit.added().isEmpty() || !Letters.any(morph));
  }

  /** Returns up to four last letters, packed. */
  private static long ending(String text, int letters) {
    long packed = 0;
    for (int i = Math.max(0, text.length() - letters); i < text.length(); i++) {
      packed = packed << Character.SIZE | text.charAt(i);
    }
    return packed;
  }

  /** A morph in its place, and the edits that it may have, the first of which changes nothing. */
  final class Choice {
    private static final int OF_FORM = 9;

    final List<SuffixEdit> edits;
    private final String morph;
    private final int uses;
    private final @Nullable SuffixEdit hint;
    private final List<SuffixEdit> seen;
    private final long[] contexts;

    private Choice(
        String morph,
        int uses,
        String before,
        String next,
        @Nullable SuffixEdit hint,
        List<SuffixEdit> seen,
        List<SuffixEdit> edits) {
      this.hint = hint;
      this.morph = morph;
      this.uses = Math.min(uses, 3);
      this.seen = seen;
      this.edits = edits;
      long last = next.isEmpty() ? 1 : 0;
      contexts =
          new long[] {
            next.hashCode(),
            FeatureNumbers.join(next.isEmpty() ? 0 : next.charAt(0), ending(morph, 1)),
            FeatureNumbers.join(last, ending(morph, 2)),
            FeatureNumbers.join(next.hashCode(), ending(morph, 2)),
            FeatureNumbers.join(last, ending(morph, 3)),
            ending(morph, 4),
            FeatureNumbers.join(next.hashCode(), morph.hashCode()),
            FeatureNumbers.join(ending(before, 1), morph.hashCode())
          };
    }

    /** Returns the features of an edit. Their order is part of the model format. */
    long[] features(SuffixEdit edit) {
      String form = edit.apply(morph);
      long facts = lexicon.applyAsLong(form);
      long name = FeatureNumbers.join(Edits.removed(edit).hashCode(), edit.added().hashCode());
      int changed = edit.equals(SuffixEdit.NONE) ? 0 : 1;
      long known = GoldLexicon.Fact.FORM.of(facts);
      int listed = list == null ? 0 : list.frequency(form);
      // The context features are evidence for or against a change, so the unchanged form needs
      // none.
      long[] features = new long[OF_FORM + changed * contexts.length];
      features[0] = name + Math.min(listed, 2);
      features[1] = name + Math.min(known, 2);
      features[2] = ending(form, 3);
      features[3] = ending(form, 4);
      features[4] = (Math.min(seen.indexOf(edit), 2) * 4L + uses) * 2 + changed;
      features[5] = (known * 8 + Math.min(form.length(), 7)) * 2 + changed;
      features[6] =
          (GoldLexicon.Fact.RUN_FORM.of(facts) * 4L + GoldLexicon.Fact.WORD.of(facts)) * 2
              + changed;
      features[7] = listed * 2L + changed;
      features[8] = hint == null ? -1 : (edit.equals(hint) ? 2 : 0) + changed;
      for (int template = 0; template < features.length; template++) {
        features[template] =
            template < OF_FORM
                ? FeatureNumbers.join(template + 1L, features[template])
                : FeatureNumbers.join(name + template, contexts[template - OF_FORM]);
      }
      return features;
    }
  }
}
