package org.morphwerk.phrases.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;

/**
 * Written or collected patterns, as a step. It keeps the phrases and chunks that a sentence has.
 */
public interface PatternModel extends PhraseParser {
  /**
   * Returns the outermost phrases of some words, and makes the readings that they use the chosen
   * ones.
   *
   * @param chunks receives the chunks, from left to right
   */
  List<Phrase> parse(List<Word> words, List<Chunk> chunks);

  void write(ModelOutput out);

  @Override
  default void process(Sentence sentence) {
    if (!sentence.phrases().isEmpty()) {
      return;
    }
    List<Chunk> chunks = new ArrayList<>();
    sentence.setPhrases(parse(sentence.words(), chunks));
    BitSet chunked = new BitSet();
    sentence.chunks().forEach(chunk -> chunked.set(chunk.begin(), chunk.end()));
    chunks.removeIf(chunk -> !chunked.get(chunk.begin(), chunk.end()).isEmpty());
    chunks.addAll(sentence.chunks());
    chunks.sort(Comparator.comparingInt(Chunk::begin));
    sentence.setChunks(chunks);
  }
}
