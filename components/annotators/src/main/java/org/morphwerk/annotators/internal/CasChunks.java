package org.morphwerk.annotators.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Phrase;
import org.morphwerk.support.text.ChunkColumns;

/** Converts the chunks of a sentence to and from DKPro's annotations. */
final class CasChunks {
  private static final Class<de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk> ANNOTATION =
      de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk.class;

  /** DKPro's subtypes of Chunk, by the types of CoNLL-2000. */
  private static final Map<String, String> SUBTYPES =
      Map.of(
          "NP", "NC", "VP", "VC", "PP", "PC", "ADJP", "ADJC", "ADVP", "ADVC", "CONJP", "CONCJ",
          "INTJ", "INTJ", "LST", "LST", "PRT", "PRT");

  private CasChunks() {}

  /**
   * Returns the chunks, whichever component made them. Of two that overlap, the first has the
   * words.
   */
  static List<Chunk> read(CasPhrases sentence, List<Phrase> phrases) {
    List<Token> tokens = sentence.tokens();
    List<Chunk> found = new ArrayList<>();
    var annotations = new ArrayList<>(sentence.covered(ANNOTATION));
    // Chunks within one token have the same offsets, and were made from left to right.
    annotations.sort(
        Comparator.<Annotation>comparingInt(Annotation::getBegin)
            .thenComparingInt(Annotation::_id));
    for (var annotation : annotations) {
      int begin = sentence.firstFrom(annotation.getBegin());
      int end = begin;
      while (end < tokens.size() && tokens.get(end).getEnd() <= annotation.getEnd()) {
        end++;
      }
      if (end > begin
          && annotation.getChunkValue() != null
          && !annotation.getChunkValue().equals(ChunkColumns.OUTSIDE)) {
        found.add(new Chunk(annotation.getChunkValue(), begin, end));
      }
    }
    List<Chunk> chunks = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < found.size(); i++) {
      Chunk chunk = found.get(i);
      int begin = chunk.begin();
      int end = chunk.end();
      if (end - begin > 1
          && (sameOffsets(tokens, begin, begin + 1) || sameOffsets(tokens, end - 2, end - 1))) {
        // If the next chunk starts in this one's last token, it needs a word of that.
        int limit = i + 1 < found.size() && found.get(i + 1).begin() < end ? end - 1 : end;
        chunk = narrowed(chunk, at, limit, phrases, tokens).orElse(chunk);
      }
      if (chunk.end() > at) {
        chunks.add(new Chunk(chunk.type(), Math.max(at, chunk.begin()), chunk.end()));
        at = chunk.end();
      }
    }
    return chunks;
  }

  /**
   * Finds the words of a chunk that begins or ends in a token such as "zum", from the innermost
   * phrase with its offsets that lies between two word indices.
   */
  private static Optional<Chunk> narrowed(
      Chunk chunk, int from, int limit, List<Phrase> phrases, List<Token> tokens) {
    List<Phrase> same = new ArrayList<>();
    for (Deque<Phrase> open = new ArrayDeque<>(phrases); !open.isEmpty(); ) {
      Phrase phrase = open.remove();
      open.addAll(phrase.phrases());
      if (phrase.begin() >= from
          && phrase.end() <= limit
          && sameOffsets(tokens, phrase.begin(), chunk.begin())
          && sameOffsets(tokens, phrase.end() - 1, chunk.end() - 1)) {
        same.add(0, phrase);
      }
    }
    return same.stream()
        .min(Comparator.comparing(phrase -> !phrase.type().equals(chunk.type())))
        .map(phrase -> new Chunk(chunk.type(), phrase.begin(), phrase.end()));
  }

  private static boolean sameOffsets(List<Token> tokens, int one, int other) {
    return tokens.get(one).getBegin() == tokens.get(other).getBegin();
  }

  /** Adds the chunks whose text has none yet. */
  static void write(CasPhrases sentence, List<Chunk> chunks) {
    JCas cas = sentence.cas();
    int start = sentence.tokens().get(0).getBegin();
    BitSet chunked = new BitSet();
    sentence
        .covered(ANNOTATION)
        .forEach(chunk -> chunked.set(chunk.getBegin() - start, chunk.getEnd() - start));
    for (Chunk chunk : chunks) {
      int begin = sentence.tokens().get(chunk.begin()).getBegin();
      int end = sentence.tokens().get(chunk.end() - 1).getEnd();
      if (chunked.get(begin - start, end - start).isEmpty()) {
        Type type =
            cas.getTypeSystem()
                .getType(
                    ANNOTATION.getPackageName()
                        + "."
                        + SUBTYPES.getOrDefault(chunk.type(), "Chunk"));
        var annotation = ANNOTATION.cast(cas.getCas().createAnnotation(type, begin, end));
        annotation.setChunkValue(chunk.type());
        annotation.addToIndexes();
      }
    }
  }
}
