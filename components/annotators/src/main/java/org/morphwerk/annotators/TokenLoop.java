package org.morphwerk.annotators;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Locale;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.annotators.internal.SentenceStarts;
import org.morphwerk.core.Analyzer;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.TokenReadings;
import org.slf4j.Logger;

/**
 * Takes the tokens of a document to an analyser, each with what is known of it. Engines share one,
 * and with it the memory of recent words.
 */
final class TokenLoop {
  /** A word with more readings would take too much room. */
  private static final int MOST_REMEMBERED = 100;

  private final TokenReadings source;
  private final String modelName;

  /** A plain word stands for itself inside a sentence and without tags, which is the usual case. */
  private final BoundedCache<Object, PreparedReading[]> remembered = BoundedCache.ofEntries(50_000);

  /** Any other question. */
  private record Key(String word, TokenAnalyzer.Context context) {}

  TokenLoop(Analyzer analyzer, Locale locale, String modelName) {
    source = new TokenReadings(analyzer, locale);
    this.modelName = modelName;
  }

  /** Returns the loop for a model as it is, and the casing rules of a language. */
  static TokenLoop of(SharedModel<Analyzer> model, Locale locale) {
    return model.derived(
        locale, TokenLoop.class, () -> new TokenLoop(model.get(), locale, model.name()));
  }

  private PreparedReading[] find(Object question) {
    Key key =
        question instanceof Key full
            ? full
            : new Key((String) question, new TokenAnalyzer.Context(false, null, null));
    return PreparedReading.of(key.word, source.of(key.word, key.context));
  }

  private PreparedReading[] readings(Token token, String word, boolean initial) {
    boolean tagged = token.getPos() != null && source.usesTags();
    Object question =
        tagged
            ? new Key(
                word,
                new TokenAnalyzer.Context(initial, PosLayer.universal(token), token.getPosValue()))
            : initial ? new Key(word, new TokenAnalyzer.Context(true, null, null)) : word;
    PreparedReading[] found = remembered.get(question);
    if (found == null) {
      found = find(question);
      if (word.length() <= 48 && found.length <= MOST_REMEMBERED) {
        remembered.put(question, found);
      }
    }
    return found;
  }

  void run(JCas cas, Logger log) {
    CasReadings readings = new CasReadings(cas, modelName);
    SentenceStarts starts = new SentenceStarts(cas);
    for (Token token : JCasUtil.select(cas, Token.class)) {
      String word = token.getCoveredText();
      boolean initial = starts.isFirst(token, word);
      if (readings.isOpen(token, log)) {
        readings.add(token, readings(token, word, initial));
      }
    }
  }
}
