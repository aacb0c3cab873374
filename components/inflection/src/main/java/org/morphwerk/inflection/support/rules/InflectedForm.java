package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;
import org.morphwerk.support.features.FeatureSet;

/**
 * An inflected form of a word.
 *
 * @param features the word's and the form's, including those that no reading shows
 * @param variant its rank among the forms of the same paradigm cell
 */
public record InflectedForm(
    Lexeme lexeme,
    MarkedForm spelling,
    FeatureSet features,
    String pos,
    Branch branch,
    int variant) {
  /** A second form of a slot is taken to be this much rarer than the first, as a log. */
  private static final double VARIANT_COST = 1;

  /** Returns the same spelling for another cell, which has one branch with the same clauses. */
  InflectedForm in(ParadigmCell other) {
    return new InflectedForm(
        lexeme, spelling, other.features(), pos, other.branches().get(0), variant);
  }

  public String text() {
    return spelling.text();
  }

  /** Returns where the suffixes start. */
  public int stemEnd() {
    return spelling.stemEnd() == 0 ? text().length() : spelling.stemEnd();
  }

  /** Returns the log of this form's share among those of its word. */
  public double share() {
    return branch.score() - variant * VARIANT_COST;
  }

  /** Returns the morphs. A stem that an infix splits is one root with several spans. */
  public List<Morph> morphs() {
    String owners = spelling.owners();
    if (lexeme.morphs().isEmpty() && spelling.isStem()) {
      return List.of(
          new Morph(
              text(),
              lexeme.lemma(),
              MorphKind.ROOT,
              List.of(new Span(0, owners.length())),
              branch.glosses(0, spelling)));
    }
    List<Morph> morphs = new ArrayList<>(2);
    List<Span> stem = new ArrayList<>(1);
    int root = 0;
    for (int begin = 0, end = 1; end <= owners.length(); end++) {
      char owner = owners.charAt(begin);
      if (end < owners.length() && owners.charAt(end) == owner) {
        continue;
      }
      if (owner == MarkedForm.STEM) {
        root = stem.isEmpty() ? morphs.size() : root;
        stem.add(new Span(begin, end));
      } else {
        String affix = text().substring(begin, end);
        morphs.add(
            new Morph(
                affix,
                affix,
                MorphKind.INFLECTIONAL,
                List.of(new Span(begin, end)),
                branch.glosses(MarkedForm.depth(owner), spelling)));
      }
      begin = end;
    }
    if (!stem.isEmpty()) {
      // A form without affixes has its glosses on the stem: go.PST.
      morphs.addAll(
          root,
          StemMorphs.of(
              lexeme, text(), stem, morphs.isEmpty() ? branch.glosses(0, spelling) : List.of()));
    }
    return List.copyOf(morphs);
  }
}
