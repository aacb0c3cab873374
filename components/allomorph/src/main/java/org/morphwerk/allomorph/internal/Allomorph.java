package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Morph;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.text.SuffixEdit;

/**
 * The properties of one spelling of a stem or an affix. The spelling itself is the key in an {@link
 * AllomorphStore}, so that many stems can share one instance.
 *
 * @param lemma gives, from the spelling, the end of the lemma if this is a word's last stem or
 *     derivation
 * @param left what it asks of the morph before it
 * @param endings a stem's paradigm; an affix has one that is empty
 */
record Allomorph(
    MorphCategory category,
    FeatureSet left,
    SuffixEdit lemma,
    List<MorphTemplate> pieces,
    List<Ending> endings,
    double score) {
  /** An allomorph with its spelling. */
  record Spelt(String text, Allomorph allomorph) {}

  /** Returns the allomorphs of a stem: its forms, grouped by what is left without the suffixes. */
  static List<Spelt> ofStem(List<InflectedForm> forms, double score, MorphCategory category) {
    List<Spelt> all = new ArrayList<>(2);
    for (InflectedForm form : forms) {
      String stem = form.text().substring(0, form.stemEnd());
      List<Morph> morphs = form.morphs();
      List<MorphTemplate> pieces = MorphTemplate.of(morphs, 0, stem.length());
      Allomorph same = null;
      for (Spelt earlier : all) {
        same =
            earlier.text.equals(stem) && earlier.allomorph.pieces.equals(pieces)
                ? earlier.allomorph
                : same;
      }
      if (same == null) {

        same =
            new Allomorph(
                category,
                category.asNext(),
                SuffixEdit.between(stem, form.lexeme().lemma()).forAnyEnding(),
                pieces,
                new ArrayList<>(),
                score);
        all.add(new Spelt(stem, same));
      }
      same.endings.add(
          Ending.of(
              form.text().substring(stem.length()),
              MorphTemplate.of(morphs, stem.length(), form.text().length()),
              form.features(),
              form.features(),
              form.share()));
    }
    return all;
  }
}
