package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.Morpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Word;
import org.morphwerk.type.Reading;

/** Binds words to the tokens of one CAS. */
final class CasWords {
  private final JCas cas;
  private final DkproTags tags;
  private final DkproLayers layers;
  private final CasTagChoices choices;

  private final Map<Token, List<Reading>> readingsOfTokens;
  private final boolean hasMorphemes;

  /**
   * A word and its token.
   *
   * @param stored the analysis that the CAS holds
   * @param readings the annotations of its readings
   * @param morphemes the annotations of its morphs that belong to no reading
   */
  record Bound(
      Word word, Token token, Analysis stored, List<Reading> readings, List<Morpheme> morphemes) {}

  CasWords(JCas cas) {
    this.cas = cas;
    tags = new DkproTags(cas);
    layers = new DkproLayers(cas, tags);
    choices = new CasTagChoices(cas);
    hasMorphemes = JCasUtil.exists(cas, Morpheme.class);
    readingsOfTokens = new HashMap<>(cas.getAnnotationIndex(Reading.class).size());
    for (Reading reading : cas.getAnnotationIndex(Reading.class)) {
      readingsOfTokens
          .computeIfAbsent(reading.getToken(), token -> new ArrayList<>(4))
          .add(reading);
    }
    readingsOfTokens.values().forEach(own -> own.sort(Comparator.comparingInt(Reading::getRank)));
  }

  Bound read(Token token) {
    String form = token.getText();
    List<Reading> readings = readingsOfTokens.getOrDefault(token, List.of());
    Reading best = readings.isEmpty() ? null : readings.get(0);
    Analysis analysis =
        Analysis.of(form).withGiven(choices.complete(token, tags.read(token, best)));
    if (best != null) {
      var plain = new org.morphwerk.core.Reading[readings.size()];
      Arrays.setAll(plain, rank -> CasReadings.read(readings.get(rank), form));
      analysis = analysis.withReadings(List.of(plain), best.getModel());
    }
    List<Morpheme> morphemes = List.of();
    if (hasMorphemes
        && token.getForm() == null
        && (best == null || best.getMorphs() == null || best.getMorphs().isEmpty())) {
      // An empty morph at the start belongs to the word before.
      morphemes =
          JCasUtil.selectCovered(Morpheme.class, token).stream()
              .filter(morph -> morph.getEnd() > token.getBegin())
              .toList();
      analysis = analysis.withMorphs(CasMorphs.read(morphemes, token, form));
    }
    Word word = new Word(token.getBegin(), token.getEnd(), analysis);
    choices.read(token, word);
    return new Bound(word, token, analysis, readings, morphemes);
  }

  /**
   * Indexes a token that has nothing but its form yet.
   *
   * @param order its place among the tokens with the same offsets
   */
  Bound create(Word word, int order) {
    Token token = new Token(cas, word.begin(), word.end());
    token.setText(word.form());
    if (order > 0) {
      token.setIntValue(CasSentenceBounds.order(cas), order);
    }
    token.addToIndexes();
    return new Bound(word, token, Analysis.of(word.form()), List.of(), List.of());
  }

  void completeCoarseValue(Bound bound) {
    tags.completeCoarseValue(bound.token);
  }

  /** Writes what has changed in a word since it was bound. */
  @SuppressWarnings("ReferenceEquality") // Comparing readings would make all their morphs.
  void store(Bound bound) {
    Analysis now = bound.word.analysis();
    if (now == bound.stored) {
      return;
    }
    boolean spelt = bound.word.isSpeltIn(cas.getDocumentText());
    List<Reading> readings = bound.readings;
    if (!readings.isEmpty()) {
      layers.clear(readings.get(0));
    }
    tags.write(bound.token, bound.stored.given(), now.given(), bound.word.confidence().isPresent());
    choices.write(bound.token, bound.word);
    if (now.readings() != bound.stored.readings()) {
      readings = replaceReadings(bound, spelt);
    }
    if (!readings.isEmpty()) {
      layers.fill(readings.get(0), now, spelt);
    }
    if ((readings.isEmpty() || now.readings().get(0).morphs().isEmpty())
        && !now.morphs().isEmpty()
        && !now.morphs().equals(bound.stored.morphs())) {
      bound.morphemes.forEach(Annotation::removeFromIndexes);
      CasMorphs.write(now.morphs(), bound.token, spelt).forEach(Annotation::addToIndexes);
    }
  }

  /**
   * Indexes a word's readings, and the morphs of its best one, in the place of the earlier ones.
   */
  @SuppressWarnings("ReferenceEquality") // As above.
  private static List<Reading> replaceReadings(Bound bound, boolean spelt) {
    Analysis now = bound.word.analysis();
    indexMorphs(bound.readings, Annotation::removeFromIndexes);
    bound.readings.forEach(Annotation::removeFromIndexes);
    List<Reading> annotations = new ArrayList<>(now.readings().size());
    for (var reading : now.readings()) {
      int old = bound.readings.size() - 1;
      while (old >= 0 && bound.stored.readings().get(old) != reading) {
        old--;
      }
      // The index keeps the readings of a token in the order in which they were made.
      Reading annotation =
          old >= 0
              ? (Reading) bound.readings.get(old).clone()
              : CasReadings.write(reading, bound.token, spelt);
      annotation.setRank(annotations.size());
      annotation.setModel(now.model().orElse(null));
      annotation.addToIndexes();
      annotations.add(annotation);
    }
    indexMorphs(annotations, Annotation::addToIndexes);
    return annotations;
  }

  private static void indexMorphs(List<Reading> readings, Consumer<Annotation> change) {
    var morphs = readings.isEmpty() ? null : readings.get(0).getMorphs();
    for (int i = 0; morphs != null && i < morphs.size(); i++) {
      change.accept(morphs.get(i));
    }
  }
}
