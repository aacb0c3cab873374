package org.morphwerk.pipelines.internal.extraction;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.pipelines.internal.SentenceRuns;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.type.Phrase;

/** Cuts the noun chunks of a CAS at every word that no term has. */
final class NounGroups {
  private static final String NOUN_CHUNK = "NP";

  private NounGroups() {}

  static void forEach(JCas cas, Consumer<NounGroup> action) {
    SentenceWords source = new SentenceWords(cas);
    for (List<Token> sentence : SentenceWords.sentences(cas)) {
      TermWords words = new TermWords(source, sentence, cas.getDocumentLanguage());
      for (Chunk chunk : nounChunks(sentence, words)) {
        cut(sentence, chunk, words, action);
      }
    }
  }

  /** Returns the noun chunks, joined across any noun that the tagger took for a verb. */
  private static List<Chunk> nounChunks(List<Token> sentence, TermWords words) {
    List<Chunk> chunks = new ArrayList<>();
    int before = 0;
    for (Chunk chunk : SentenceRuns.chunks(sentence)) {
      if (chunk.type().equals(NOUN_CHUNK)) {
        int begin = chunk.begin();
        if (begin > before
            && (words.isOverlookedNoun(begin - 1) || endsMeasure(sentence, begin - 1))) {
          begin--;
          if (begin == before && !chunks.isEmpty()) {
            begin = chunks.remove(chunks.size() - 1).begin();
          }
        }
        chunks.add(new Chunk(NOUN_CHUNK, begin, chunk.end()));
        before = chunk.end();
      }
    }
    return chunks;
  }

  private static void cut(
      List<Token> sentence, Chunk chunk, TermWords words, Consumer<NounGroup> action) {
    List<TermWord> run = new ArrayList<>();
    int head = -1;
    int from = chunk.begin();
    // A chunk may begin inside a hyphenated word.
    while (from >= 2 && isHyphen(sentence, from - 1)) {
      from -= 2;
    }
    for (int last; from < chunk.end(); from = last + 1) {
      last = from;
      while (isHyphen(sentence, last + 1)) {
        last += 2;
      }
      TermWord word = last < chunk.end() ? words.of(from, last) : null;
      if (word == null) {
        emit(run, head, action);
        run.clear();
        head = -1;
      } else {
        if (words.isOverlookedNoun(last)) {
          head = -1;
        } else if (word.isNoun() && isHead(sentence.get(last))) {
          head = run.size();
        }
        run.add(word);
      }
    }
    emit(run, head, action);
  }

  /** Without the head of its phrase, a run ends at its last noun. */
  private static void emit(List<TermWord> run, int head, Consumer<NounGroup> action) {
    int end = run.size();
    while (head < 0 && end > 0 && !run.get(end - 1).isNoun()) {
      end--;
    }
    if (end > 0) {
      action.accept(new NounGroup(List.copyOf(run.subList(0, end)), head < 0 ? end - 1 : head));
    }
  }

  /** Tells whether a token ends a word such as "4-stroke", which is never a verb. */
  private static boolean endsMeasure(List<Token> sentence, int at) {
    return at >= 2
        && isHyphen(sentence, at - 1)
        && sentence.get(at - 2).getCoveredText().chars().allMatch(Character::isDigit);
  }

  private static boolean isHead(Token token) {
    return token.getParent() instanceof Phrase phrase && token.equals(phrase.getHead());
  }

  /** Tells whether a token is a hyphen that touches both of its neighbours. */
  private static boolean isHyphen(List<Token> sentence, int at) {
    return at + 1 < sentence.size()
        && sentence.get(at - 1).getEnd() == sentence.get(at).getBegin()
        && sentence.get(at).getEnd() == sentence.get(at + 1).getBegin()
        && NormalForm.text(sentence.get(at).getCoveredText()).equals("-");
  }
}
