package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Span;
import org.morphwerk.core.WordTree;
import org.morphwerk.support.Limit;
import org.morphwerk.type.WordNode;
import org.slf4j.Logger;

/** Puts an engine's readings into a CAS, as our types and as DKPro's. */
final class CasReadings {

  private final JCas cas;
  private final String modelName;
  private final DkproLayers dkpro;
  private final BitSet analysed = new BitSet();

  CasReadings(JCas cas, String modelName) {
    this.cas = cas;
    this.modelName = modelName;
    dkpro = new DkproLayers(cas);
    JCasUtil.select(cas, org.morphwerk.type.Reading.class)
        .forEach(reading -> analysed.set(reading.getBegin()));
  }

  /**
   * Tells whether a token is still to be analysed. One that is too long is left, with a warning.
   */
  boolean isOpen(Token token, Logger log) {
    if (token.getEnd() - token.getBegin() > Limit.WORD_LENGTH.value()) {
      log.warn(
          "left unknown: {}",
          Limit.WORD_LENGTH.exceeded(
              "the length of the token '"
                  + token.getCoveredText().substring(0, Math.min(20, Limit.WORD_LENGTH.value()))
                  + "…'"));
      return false;
    }
    return !has(token);
  }

  boolean has(Token token) {
    return analysed.get(token.getBegin());
  }

  /**
   * Adds the readings of a token, best first, except that those with its part of speech, and then
   * its lemma, go ahead.
   */
  void add(Token token, PreparedReading[] found) {
    PreparedReading[] readings =
        found.length > 1 && (token.getPos() != null || token.getLemma() != null)
            ? steered(token, found)
            : found;
    for (int rank = 0; rank < readings.length; rank++) {
      org.morphwerk.type.Reading annotation = reading(token, readings[rank], rank);
      if (rank == 0) {
        dkpro.fill(annotation, readings[0].values());
      }
    }
  }

  private static PreparedReading[] steered(Token token, PreparedReading[] found) {
    String pos = PosLayer.universal(token);
    String lemma = token.getLemmaValue();
    PreparedReading[] readings = found.clone();
    if (pos != null || lemma != null) {
      Arrays.sort(
          readings,
          Comparator.comparingInt(
              reading ->
                  (Objects.equals(reading.pos, pos) ? 0 : 2)
                      + (Objects.equals(reading.lemma, lemma) ? 0 : 1)));
    }
    return readings;
  }

  private org.morphwerk.type.Reading reading(Token token, PreparedReading reading, int rank) {
    int begin = token.getBegin();
    var annotation = new org.morphwerk.type.Reading(cas, begin, token.getEnd());
    annotation.setToken(token);
    annotation.setLemma(reading.lemma);
    annotation.setPos(reading.pos);
    annotation.setFeatures(reading.features);
    annotation.setNotation(reading.notation);
    annotation.setScore(reading.score);
    annotation.setRank(rank);
    annotation.setGuessed(reading.guessed);
    annotation.setModel(modelName);
    FSArray<org.morphwerk.type.Morph> morphs = new FSArray<>(cas, reading.morphs.length);
    for (int i = 0; i < reading.morphs.length; i++) {
      morphs.set(i, morph(begin, reading.morphs[i], rank == 0));
    }
    annotation.setMorphs(morphs);
    if (reading.tree != null) {
      annotation.setTree(node(reading.tree, annotation));
    }
    annotation.addToIndexes();
    return annotation;
  }

  private WordNode node(WordTree tree, org.morphwerk.type.Reading reading) {
    WordNode node = new WordNode(cas);
    node.setCategory(tree.category());
    node.setFeatures(tree.features().isEmpty() ? null : tree.features().toString());
    if (tree.children().isEmpty()) {
      node.setMorph(reading.getMorphs(tree.firstMorph()));
    } else {
      node.setChildren(
          FSCollectionFactory.createFSArray(
              cas, tree.children().stream().map(child -> node(child, reading)).toList()));
    }
    return node;
  }

  /** Puts several morphs in the place of the first of a best reading. Their offsets start there. */
  void replaceFirstMorph(org.morphwerk.type.Reading reading, List<Morph> parts) {
    List<org.morphwerk.type.Morph> morphs =
        new ArrayList<>(FSCollectionFactory.create(reading.getMorphs()));
    org.morphwerk.type.Morph whole = morphs.remove(0);
    whole.removeFromIndexes();
    for (int i = 0; i < parts.size(); i++) {
      morphs.add(i, morph(whole.getBegin(), PreparedReading.Piece.of(parts.get(i)), true));
    }
    reading.setMorphs(FSCollectionFactory.createFSArray(cas, morphs));
    List<Morph> word = new ArrayList<>(parts);
    int from = whole.getEnd() - reading.getBegin();
    if (whole.getEnd() < reading.getEnd()) {
      String text = reading.getCoveredText();
      word.add(Morph.of(text, from, text.length(), text.substring(from), MorphKind.INFLECTIONAL));
    }
    dkpro.fillCompound(reading, word);
  }

  private org.morphwerk.type.Morph morph(int offset, PreparedReading.Piece morph, boolean indexed) {
    var annotation =
        new org.morphwerk.type.Morph(cas, offset + morph.begin(), offset + morph.end());
    annotation.setLexicalForm(morph.lexicalForm());
    annotation.setKind(morph.kind());
    annotation.setMorphTag(morph.tag());
    List<Span> spans = morph.furtherSpans();
    if (spans != null) {
      annotation.setFurtherSpans(new FSArray<>(cas, spans.size()));
      for (int i = 0; i < spans.size(); i++) {
        annotation.setFurtherSpans(
            i, new Annotation(cas, offset + spans.get(i).begin(), offset + spans.get(i).end()));
      }
    }
    if (indexed) {
      annotation.addToIndexes();
    }
    return annotation;
  }
}
