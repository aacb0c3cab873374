package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.core.internal.TokenAnalyzer;
import org.morphwerk.core.internal.TokenReadings;
import org.morphwerk.core.internal.text.Letters;
import org.slf4j.Logger;

/** Takes the tokens of a document to an analyser, each with what is known of it. */
final class TokenLoop {
  private TokenLoop() {}

  static void run(JCas cas, TokenReadings source, String modelName, Logger log) {
    CasReadings readings = new CasReadings(cas, modelName);
    BitSet sentenceStarts = new BitSet();
    JCasUtil.select(cas, Sentence.class)
        .forEach(sentence -> sentenceStarts.set(sentence.getBegin()));
    boolean initial = true;
    int end = 0;
    for (Token token : JCasUtil.select(cas, Token.class)) {
      int start = sentenceStarts.nextSetBit(end);
      initial |= start >= 0 && start <= token.getBegin();
      String word = token.getCoveredText();
      if (readings.isOpen(token, log)) {
        readings.add(
            token,
            source.of(
                word,
                new TokenAnalyzer.Context(
                    initial, PosLayer.universal(token), token.getPosValue())));
      }
      // An opening quote or dash leaves the next word the first.
      initial &= !Letters.any(word);
      end = token.getEnd();
    }
  }
}
