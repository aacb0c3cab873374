package org.morphwerk.terms.internal.extraction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.text.NormalForm;

/** Splits the noun chunks of a document at every word that cannot be part of a term. */
final class NounGroups {
  private static final String NOUN_CHUNK = "NP";

  private NounGroups() {}

  static void forEach(Document document, Consumer<NounGroup> action) {
    for (Sentence sentence : document.sentences()) {
      CandidateWords words = new CandidateWords(sentence.words(), document.language());
      BitSet heads = new BitSet();
      markHeads(sentence.phrases(), heads);
      for (Chunk chunk : nounChunks(sentence, words)) {
        cut(sentence.words(), chunk, words, heads, action);
      }
    }
  }

  private static void markHeads(List<Phrase> phrases, BitSet heads) {
    for (Phrase phrase : phrases) {
      heads.set(phrase.head());
      markHeads(phrase.phrases(), heads);
    }
  }

  /** Returns the noun chunks, joined across any noun that the tagger took for a verb. */
  private static List<Chunk> nounChunks(Sentence sentence, CandidateWords words) {
    List<Chunk> chunks = new ArrayList<>();
    int before = 0;
    for (Chunk chunk : sentence.chunks()) {
      if (chunk.type().equals(NOUN_CHUNK)) {
        int begin = chunk.begin();
        if (begin > before
            && (words.isOverlookedNoun(begin - 1) || endsMeasure(sentence.words(), begin - 1))) {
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
      List<Word> sentence,
      Chunk chunk,
      CandidateWords words,
      BitSet heads,
      Consumer<NounGroup> action) {
    List<CandidateWord> run = new ArrayList<>();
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
      CandidateWord word = last < chunk.end() ? words.of(from, last) : null;
      if (word == null) {
        emit(run, head, action);
        run.clear();
        head = -1;
      } else {
        if (words.isOverlookedNoun(last)) {
          head = -1;
        } else if (word.isNoun() && heads.get(last)) {
          head = run.size();
        }
        run.add(word);
      }
    }
    emit(run, head, action);
  }

  /** Without the head of its phrase, a run ends at its last noun. */
  private static void emit(List<CandidateWord> run, int head, Consumer<NounGroup> action) {
    int end = run.size();
    while (head < 0 && end > 0 && !run.get(end - 1).isNoun()) {
      end--;
    }
    if (end > 0) {
      action.accept(new NounGroup(List.copyOf(run.subList(0, end)), head < 0 ? end - 1 : head));
    }
  }

  /** Tells whether a token ends a word such as "4-stroke", which is never a verb. */
  private static boolean endsMeasure(List<Word> sentence, int at) {
    return at >= 2
        && isHyphen(sentence, at - 1)
        && sentence.get(at - 2).form().chars().allMatch(Character::isDigit);
  }

  /** Tells whether a token is a hyphen that touches both of its neighbours. */
  private static boolean isHyphen(List<Word> sentence, int at) {
    return at + 1 < sentence.size()
        && sentence.get(at - 1).end() == sentence.get(at).begin()
        && sentence.get(at).end() == sentence.get(at + 1).begin()
        && NormalForm.text(sentence.get(at).form()).equals("-");
  }
}
