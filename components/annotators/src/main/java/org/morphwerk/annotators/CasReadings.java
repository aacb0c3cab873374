package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.uima.fit.util.FSCollectionFactory;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Span;
import org.morphwerk.core.WordTree;
import org.morphwerk.core.internal.Limit;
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
          Limit.WORD_LENGTH.exceeded("the length of the token at offset " + token.getBegin()));
      return false;
    }
    return !analysed.get(token.getBegin());
  }

  /**
   * Adds the readings of a token, best first, except that those with its part of speech, and then
   * its lemma, go ahead.
   */
  void add(Token token, List<Reading> found) {
    String pos = PosLayer.universal(token);
    String lemma = token.getLemmaValue();
    List<Reading> readings = found;
    if (found.size() > 1 && (pos != null || lemma != null)) {
      readings =
          found.stream()
              .sorted(
                  Comparator.comparingInt(
                      reading ->
                          (reading.pos().equals(Optional.ofNullable(pos)) ? 0 : 2)
                              + (reading.lemma().equals(Optional.ofNullable(lemma)) ? 0 : 1)))
              .toList();
    }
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
      reading.tree().ifPresent(tree -> annotation.setTree(node(tree, annotation)));
      annotation.addToIndexes();
      if (rank == 0) {
        dkpro.fill(annotation, reading);
      }
    }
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
      morphs.add(i, morph(whole.getBegin(), parts.get(i)));
      morphs.get(i).addToIndexes();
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
}
