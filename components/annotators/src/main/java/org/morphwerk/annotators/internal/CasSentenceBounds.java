package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;

/** The offsets and tokens of a sentence in a CAS. */
record CasSentenceBounds(int begin, int end, List<Token> tokens) {
  /**
   * Returns the feature that orders tokens with the same offsets. DKPro's class has no method for
   * it.
   */
  static Feature order(JCas cas) {
    return cas.getCasType(Token.class).getFeatureByBaseName("order");
  }

  /**
   * Returns every token and every sentence. A run of tokens that no sentence covers counts as a
   * sentence, and so does a text that has neither.
   */
  static List<CasSentenceBounds> of(JCas cas) {
    NavigableMap<Integer, Integer> declared = new TreeMap<>();
    BitSet edges = new BitSet();
    for (Sentence sentence : cas.getAnnotationIndex(Sentence.class)) {
      declared.putIfAbsent(sentence.getBegin(), sentence.getEnd());
      edges.set(sentence.getBegin());
      edges.set(sentence.getEnd());
    }
    List<List<Token>> runs = new ArrayList<>();
    int nextEdge = 0;
    for (Token token : cas.getAnnotationIndex(Token.class)) {
      if (nextEdge >= 0 && token.getBegin() >= nextEdge) {
        runs.add(new ArrayList<>());
        nextEdge = edges.nextSetBit(token.getBegin() + 1);
      }
      runs.get(runs.size() - 1).add(token);
    }
    List<CasSentenceBounds> sentences = new ArrayList<>();
    Feature order = order(cas);
    for (List<Token> run : runs) {
      run.sort(
          Comparator.comparingInt(Token::getBegin)
              .thenComparingInt(token -> token.getIntValue(order)));
      int begin = run.get(0).getBegin();
      int end = run.get(run.size() - 1).getEnd();
      Map.Entry<Integer, Integer> around = declared.floorEntry(begin);
      if (around != null && around.getValue() > begin) {
        begin = around.getKey();
        end = Math.max(end, around.getValue());
        declared.remove(begin);
      }
      sentences.add(new CasSentenceBounds(begin, end, run));
    }
    declared.forEach((begin, end) -> sentences.add(new CasSentenceBounds(begin, end, List.of())));
    sentences.sort(Comparator.comparingInt(CasSentenceBounds::begin));
    return sentences.isEmpty()
        ? List.of(new CasSentenceBounds(0, cas.getDocumentText().length(), List.of()))
        : sentences;
  }
}
