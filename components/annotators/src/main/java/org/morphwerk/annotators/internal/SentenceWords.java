package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.core.Features;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.support.text.TreeParser;

/** Reads the tokens of a CAS back as a parser wants them: by sentence, with readings and tags. */
public final class SentenceWords {
  private final Map<Token, List<org.morphwerk.type.Reading>> readings;
  private final Map<String, Features> features = new HashMap<>();

  public SentenceWords(JCas cas) {

    Collection<org.morphwerk.type.Reading> all =
        JCasUtil.select(cas, org.morphwerk.type.Reading.class);
    readings = new HashMap<>(all.size() * 4 / 3);
    for (org.morphwerk.type.Reading reading : all) {
      List<org.morphwerk.type.Reading> own =
          readings.computeIfAbsent(reading.getToken(), token -> new ArrayList<>(4));
      int at = own.size();
      while (at > 0 && own.get(at - 1).getRank() > reading.getRank()) {
        at--;
      }
      own.add(at, reading);
    }
  }

  /** Returns every token. A run of tokens that no sentence covers counts as a sentence. */
  public static List<List<Token>> sentences(JCas cas) {
    BitSet edges = new BitSet();
    for (Sentence sentence : JCasUtil.select(cas, Sentence.class)) {
      edges.set(sentence.getBegin());
      edges.set(sentence.getEnd());
    }
    List<List<Token>> sentences = new ArrayList<>();
    int nextEdge = 0;
    for (Token token : JCasUtil.select(cas, Token.class)) {
      if (nextEdge >= 0 && token.getBegin() >= nextEdge) {
        sentences.add(new ArrayList<>());
        nextEdge = edges.nextSetBit(token.getBegin() + 1);
      }
      sentences.get(sentences.size() - 1).add(token);
    }
    return sentences;
  }

  /** Returns the readings of a token, best first. */
  public List<org.morphwerk.type.Reading> readings(Token token) {
    return readings.getOrDefault(token, List.of());
  }

  /** Returns a token as a parser's word. A part of speech that a reading filled in is not given. */
  public TreeParser.Word word(Token token) {
    List<org.morphwerk.type.Reading> own = readings(token);
    boolean given =
        token.getPos() != null
            && (own.isEmpty()
                || own.get(0).getFilled() == null
                || !own.get(0).getFilled().contains(token.getPos()));
    return new TreeParser.Word(
        token.getCoveredText(),
        given ? PosLayer.universal(token) : null,
        given ? token.getPosValue() : null,
        own.stream().map(reading -> plain(reading, false)).toList());
  }

  /** Returns a reading in the engines' terms, with or without its morphs. */
  public Reading plain(org.morphwerk.type.Reading reading, boolean withMorphs) {
    List<Morph> morphs = new ArrayList<>();
    for (int i = 0;
        withMorphs && reading.getMorphs() != null && i < reading.getMorphs().size();
        i++) {
      org.morphwerk.type.Morph morph = reading.getMorphs(i);
      morphs.add(
          Morph.of(
              reading.getCoveredText(),
              morph.getBegin() - reading.getBegin(),
              morph.getEnd() - reading.getBegin(),
              morph.getLexicalForm(),
              MorphKind.valueOf(morph.getKind().toUpperCase(Locale.ROOT))));
    }
    return Reading.builder(Objects.requireNonNullElse(reading.getNotation(), ""))
        .lemma(reading.getLemma())
        .pos(reading.getPos())
        .features(
            features.computeIfAbsent(
                Objects.requireNonNullElse(reading.getFeatures(), ""), Features::parse))
        .morphs(morphs)
        .score(reading.getScore())
        .guessed(reading.getGuessed())
        .build();
  }
}
