package org.morphwerk.pipelines.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.PosLayer;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.core.Features;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Token;
import org.morphwerk.core.text.Word;

/** Reads what term extraction needs from a CAS: words, chunks and the heads of phrases. */
public final class CasDocuments {
  private CasDocuments() {}

  public static Document of(JCas cas) {
    SentenceWords source = new SentenceWords(cas);
    List<Sentence> sentences = new ArrayList<>();
    for (var given : SentenceWords.sentences(cas)) {
      List<Token> tokens = new ArrayList<>();
      List<Phrase> heads = new ArrayList<>();
      for (var token : given) {
        Analysis analysis =
            Analysis.of(token.getCoveredText())
                .withGiven(
                    Tags.NONE.withLemma(token.getLemmaValue()).withPos(PosLayer.universal(token)))
                .withReadings(source.word(token).readings(), null);
        int at = tokens.size();
        if (token.getParent() instanceof org.morphwerk.type.Phrase phrase
            && token.equals(phrase.getHead())) {
          heads.add(
              new Phrase(
                  phrase.getConstituentType(), at, at + 1, at, Features.NONE, "", List.of()));
        }
        tokens.add(new Token(List.of(new Word(token.getBegin(), token.getEnd(), analysis))));
      }
      Sentence sentence = new Sentence(cas.getDocumentText(), tokens);
      sentence.setPhrases(heads);
      sentence.setChunks(SentenceRuns.chunks(given));
      sentences.add(sentence);
    }
    return new Document("the text", cas.getDocumentLanguage(), cas.getDocumentText(), sentences);
  }
}
