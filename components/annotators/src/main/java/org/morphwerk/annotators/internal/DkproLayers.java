package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.CompoundPart;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.type.Reading;

/** Fills DKPro's own types from a token's best reading, except those that the token has already. */
record DkproLayers(JCas cas, DkproTags tags) {
  /** Takes back what was filled from a reading. */
  void clear(Reading source) {
    Token token = source.getToken();
    for (Annotation old : source.getFilled() == null ? List.<Annotation>of() : source.getFilled()) {
      old.removeFromIndexes();
      token.setLemma(old.equals(token.getLemma()) ? null : token.getLemma());
      token.setPos(old.equals(token.getPos()) ? null : token.getPos());
      token.setMorph(old.equals(token.getMorph()) ? null : token.getMorph());
      token.setStem(old.equals(token.getStem()) ? null : token.getStem());
    }
    if (source.getFilledCoarseValue() && token.getPos() != null) {
      token.getPos().setCoarseValue(null);
    }
    source.setFilled(null);
    source.setFilledCoarseValue(false);
  }

  /**
   * Fills them, and notes in the reading what was made from it.
   *
   * @param spelt whether the text spells the word, without which its parts have no offsets
   */
  void fill(Reading source, Analysis word, boolean spelt) {
    DkproValues best = word.derived(DkproValues.OF_BEST);
    Token token = source.getToken();
    List<Annotation> made = new ArrayList<>();
    if (best.lemma() != null && token.getLemma() == null) {
      token.setLemma(tags.lemma(token, best.lemma()));
      made.add(token.getLemma());
    }
    if (best.pos() != null && token.getPos() == null) {
      token.setPos(tags.pos(token, best.pos(), best.pos()));
      made.add(token.getPos());
    } else if (best.pos() != null && word.given().pos().isEmpty()) {
      token.getPos().setCoarseValue(DkproTags.coarseValue(best.pos()));
      source.setFilledCoarseValue(true);
    }
    if (best.features() != null
        && token.getMorph() == null
        && word.given().featureText().isEmpty()) {
      token.setMorph(tags.features(token, best.features().toString(), best.features()));
      made.add(token.getMorph());
    }
    if (best.stem() != null && token.getStem() == null) {
      token.setStem(new Stem(cas, token.getBegin(), token.getEnd()));
      token.getStem().setValue(best.stem());
      token.getStem().addToIndexes();
      made.add(token.getStem());
    }
    if (best.splits() != null && spelt) {
      made.addAll(compound(token, best.splits()));
    }
    source.setFilled(made.isEmpty() ? null : FSArray.create(cas, made.toArray(new Annotation[0])));
  }

  /** Returns the indexed splits, and then their compound. */
  private List<Annotation> compound(Token token, List<DkproValues.Part> parts) {
    List<Split> splits = new ArrayList<>();
    for (DkproValues.Part part : parts) {
      int begin = token.getBegin() + part.begin();
      int end = token.getBegin() + part.end();
      splits.add(
          part.linking()
              ? new LinkingMorpheme(cas, begin, end)
              : new CompoundPart(cas, begin, end));
    }
    Compound compound = new Compound(cas, token.getBegin(), token.getEnd());
    compound.setSplits(FSCollectionFactory.createFSArray(cas, splits));
    List<Annotation> all = new ArrayList<>(splits);
    all.add(compound);
    all.forEach(Annotation::addToIndexes);
    return all;
  }
}
