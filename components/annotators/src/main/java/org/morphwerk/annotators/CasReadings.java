package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.CompoundPart;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Stem;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.internal.text.NormalForm;

/** Puts an engine's readings into a CAS, as our types and as DKPro's. */
final class CasReadings {
  private final JCas cas;
  private final String modelName;
  private final BitSet morphBegins = new BitSet();

  CasReadings(JCas cas, String modelName) {
    this.cas = cas;
    this.modelName = modelName;
    for (org.morphwerk.type.Morph morph : JCasUtil.select(cas, org.morphwerk.type.Morph.class)) {
      morphBegins.set(morph.getBegin());
    }
  }

  /** Tells whether an earlier component has given a token its morphs. */
  boolean hasMorphs(Token token) {
    int next = morphBegins.nextSetBit(token.getBegin());
    return next >= 0 && next < token.getEnd();
  }

  /** Adds the readings of a token, best first. */
  void add(Token token, List<Reading> readings) {
    for (int rank = 0; rank < readings.size(); rank++) {
      Reading reading = readings.get(rank);
      var annotation = new org.morphwerk.type.Reading(cas, token.getBegin(), token.getEnd());
      annotation.setToken(token);
      annotation.setLemma(reading.lemma().orElse(null));
      annotation.setPos(reading.pos().orElse(null));
      annotation.setFeatures(reading.features().isEmpty() ? null : reading.features().toString());
      annotation.setNotation(reading.notation());
      annotation.setScore(reading.score());
      annotation.setRank(rank);
      annotation.setGuessed(reading.guessed());
      annotation.setModel(modelName);
      annotation.setMorphs(new FSArray<>(cas, reading.morphs().size()));
      for (int i = 0; i < reading.morphs().size(); i++) {
        org.morphwerk.type.Morph morph = morph(token.getBegin(), reading.morphs().get(i));
        annotation.setMorphs(i, morph);
        if (rank == 0) {
          morph.addToIndexes();
        }
      }
      annotation.addToIndexes();
    }
    if (!readings.isEmpty() && !readings.get(0).morphs().isEmpty()) {
      addStem(token, readings.get(0).morphs());
      addCompound(token, readings.get(0).morphs());
    }
  }

  private org.morphwerk.type.Morph morph(int offset, Morph morph) {
    var annotation =
        new org.morphwerk.type.Morph(cas, offset + morph.begin(), offset + morph.end());
    annotation.setLexicalForm(morph.lexicalForm());
    annotation.setKind(morph.kind().label());
    if (!morph.tags().isEmpty()) {
      annotation.setMorphTag(String.join(".", morph.tags()));
    }
    if (morph.spans().size() > 1) {
      annotation.setFurtherSpans(new FSArray<>(cas, morph.spans().size() - 1));
      for (int i = 1; i < morph.spans().size(); i++) {
        Span span = morph.spans().get(i);
        annotation.setFurtherSpans(
            i - 1, new Annotation(cas, offset + span.begin(), offset + span.end()));
      }
    }
    return annotation;
  }

  /**
   * The stem is the word without the inflections and clitics at its end, with its spelling
   * restored.
   */
  private void addStem(Token token, List<Morph> morphs) {
    if (token.getStem() != null) {
      return;
    }
    int last = morphs.size() - 1;
    while (last > 0 && isEnding(morphs.get(last).kind())) {
      last--;
    }
    Stem stem = new Stem(cas, token.getBegin(), token.getEnd());
    String start = token.getCoveredText().substring(0, morphs.get(last).begin());
    String end = morphs.get(last).lexicalForm();
    // A model that folds case has lower-case lexical forms, and the rest must match them.
    boolean folded =
        morphs.stream()
            .allMatch(
                morph -> morph.lexicalForm().equals(morph.lexicalForm().toLowerCase(Locale.ROOT)));
    stem.setValue(NormalForm.of(start, folded).text() + end);
    stem.addToIndexes();
    token.setStem(stem);
  }

  private static boolean isEnding(MorphKind kind) {
    return kind == MorphKind.INFLECTIONAL || kind == MorphKind.CLITIC || kind == MorphKind.SUFFIX;
  }

  /** Each part of a compound is a root with its own prefixes and suffixes. */
  private void addCompound(Token token, List<Morph> morphs) {
    if (morphs.stream().filter(morph -> morph.kind() == MorphKind.ROOT).count() < 2) {
      return;
    }
    List<Split> splits = new ArrayList<>();
    boolean open = false;
    boolean rooted = false;
    for (Morph morph : morphs) {
      int begin = token.getBegin() + morph.begin();
      int end = token.getBegin() + morph.end();
      boolean startsWord = morph.kind() == MorphKind.ROOT || morph.kind() == MorphKind.PREFIX;
      if (morph.kind() == MorphKind.LINKING) {
        splits.add(new LinkingMorpheme(cas, begin, end));
      } else if (!open || (rooted && startsWord)) {
        splits.add(new CompoundPart(cas, begin, end));
        rooted = false;
      } else {
        splits.get(splits.size() - 1).setEnd(end);
      }
      open = morph.kind() != MorphKind.LINKING;
      rooted |= morph.kind() == MorphKind.ROOT;
    }
    splits.forEach(Split::addToIndexes);
    Compound compound = new Compound(cas, token.getBegin(), token.getEnd());
    compound.setSplits(FSCollectionFactory.createFSArray(cas, splits));
    compound.addToIndexes();
  }
}
