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
    for (var annotation : sentence.covered(ANNOTATION)) {
      int begin = sentence.firstFrom(annotation.getBegin());
      int end = begin;
      while (end < tokens.size() && tokens.get(end).getEnd() <= annotation.getEnd()) {
        end++;
      }
      if (end > begin
          && annotation.getChunkValue() != null
          && !annotation.getChunkValue().equals(ChunkColumns.OUTSIDE)) {
        Chunk chunk = new Chunk(annotation.getChunkValue(), begin, end);
        boolean shared =
            end - begin > 1
                && (sameOffsets(tokens, begin, begin + 1) || sameOffsets(tokens, end - 2, end - 1));
        found.add(shared ? narrowed(chunk, phrases, tokens).orElse(chunk) : chunk);
      }
    }
    found.sort(Comparator.comparingInt(Chunk::begin));
    List<Chunk> chunks = new ArrayList<>();
    int at = 0;
    for (Chunk chunk : found) {
      if (chunk.end() > at) {
        chunks.add(new Chunk(chunk.type(), Math.max(at, chunk.begin()), chunk.end()));
        at = chunk.end();
      }
    }
    return chunks;
  }

  /**
   * Finds the words of a chunk that begins or ends in a token such as "zum", from the innermost
   * phrase with its offsets.
   */
  private static Optional<Chunk> narrowed(Chunk chunk, List<Phrase> phrases, List<Token> tokens) {
    List<Phrase> same = new ArrayList<>();
    for (Deque<Phrase> open = new ArrayDeque<>(phrases); !open.isEmpty(); ) {
      Phrase phrase = open.remove();
      open.addAll(phrase.phrases());
      if (sameOffsets(tokens, phrase.begin(), chunk.begin())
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
