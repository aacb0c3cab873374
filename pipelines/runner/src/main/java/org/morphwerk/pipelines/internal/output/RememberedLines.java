package org.morphwerk.pipelines.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.internal.SentenceStarts;
import org.morphwerk.annotators.internal.SentenceWords;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.ByteSink;

/**
 * Writes text as CoNLL-U through a pipeline that {@linkplain Pipeline#goesByWords goes by words}. A
 * word's line is then always the same, so only new words go through the engines and the CAS. The
 * bytes are those that {@link Format#CONLLU} writes. Threads with copies of one pipeline share it.
 */
public final class RememberedLines {
  /** At about 250 bytes each. */
  private static final int WORDS = 200_000;

  private final BoundedCache<String, Line> inner = BoundedCache.ofEntries(WORDS);
  private final BoundedCache<String, Line> initial = BoundedCache.ofEntries(WORDS / 4);

  /**
   * A word's line after its number.
   *
   * @param spaced where a space follows the word
   * @param shared how many of those bytes it has where none follows
   * @param glued and what comes after them
   */
  private record Line(byte[] spaced, int shared, byte[] glued) {
    static Line of(Word word) {
      byte[] spaced = bytes(word, false);
      byte[] glued = bytes(word, true);
      int shared = Arrays.mismatch(spaced, glued);
      return new Line(spaced, shared, Arrays.copyOfRange(glued, shared, glued.length));
    }

    private static byte[] bytes(Word word, boolean glued) {
      StringBuilder line = new StringBuilder(128);
      Conllu.appendColumns(word, glued, line);
      return line.toString().getBytes(UTF_8);
    }
  }

  /** The tokens of a batch, taken out of the CAS so that it is free for the new words. */
  private record Tokens(String[] words, int[] begins, BitSet first, int[] sentenceEnds) {
    static Tokens of(JCas cas) {
      List<List<Token>> sentences = SentenceWords.sentences(cas);
      int count = 0;
      for (List<Token> sentence : sentences) {
        count += sentence.size();
      }
      Tokens all =
          new Tokens(
              new String[count], new int[count], new BitSet(count), new int[sentences.size()]);
      SentenceStarts starts = new SentenceStarts(cas);
      for (int i = 0, at = 0; i < sentences.size(); all.sentenceEnds[i++] = at) {
        for (Token token : sentences.get(i)) {
          all.words[at] = token.getCoveredText();
          all.begins[at] = token.getBegin();
          all.first.set(at, starts.isFirst(token, all.words[at]));
          at++;
        }
      }
      return all;
    }

    int end(int token) {
      return begins[token] + words[token].length();
    }
  }

  /**
   * Analyses and writes a batch.
   *
   * @param placing hears how many sentences it has, and says where it stands
   */
  public void write(
      Pipeline pipeline,
      String name,
      String text,
      IntFunction<Format.Position> placing,
      OutputStream out)
      throws IOException {
    Tokens tokens = Tokens.of(pipeline.tokenize(name, text));
    Line[] lines = lines(pipeline, name, tokens);
    long number = placing.apply(tokens.sentenceEnds.length).sentences();
    Conllu.Comments comments = new Conllu.Comments(name);
    ByteSink sink = new ByteSink();
    int from = 0;
    for (int to : tokens.sentenceEnds) {
      sink.write(comments.of(++number, text.substring(tokens.begins[from], tokens.end(to - 1))));
      for (int at = from; at < to; at++) {
        writeNumber(at - from + 1, sink);
        Line line = lines[at];
        if (Conllu.isGlued(text, tokens.end(at))) {
          sink.write(line.spaced, 0, line.shared);
          sink.write(line.glued, 0, line.glued.length);
        } else {
          sink.write(line.spaced, 0, line.spaced.length);
        }
      }
      sink.write('\n');
      sink.drainTo(out);
      from = to;
    }
  }

  private static void writeNumber(int number, ByteSink sink) {
    if (number >= 10) {
      writeNumber(number / 10, sink);
    }
    sink.write((char) ('0' + number % 10));
  }

  private Line[] lines(Pipeline pipeline, String name, Tokens tokens) {
    Line[] lines = new Line[tokens.words.length];
    Map<String, Integer> newInner = new LinkedHashMap<>();
    Map<String, Integer> newInitial = new LinkedHashMap<>();
    for (int at = 0; at < lines.length; at++) {
      boolean first = tokens.first.get(at);
      Line line = (first ? initial : inner).get(tokens.words[at]);
      if (line != null) {
        lines[at] = line;
      } else {
        Map<String, Integer> fresh = first ? newInitial : newInner;
        fresh.putIfAbsent(tokens.words[at], fresh.size());
      }
    }
    if (newInner.isEmpty() && newInitial.isEmpty()) {
      return lines;
    }
    List<Line> found = analyze(pipeline, name, newInner.keySet(), newInitial.keySet());
    newInner.forEach((word, number) -> inner.put(word, found.get(number)));
    newInitial.forEach((word, number) -> initial.put(word, found.get(newInner.size() + number)));
    for (int at = 0; at < lines.length; at++) {
      if (lines[at] == null) {
        boolean first = tokens.first.get(at);
        lines[at] =
            found.get(
                (first ? newInner.size() : 0)
                    + requireNonNull((first ? newInitial : newInner).get(tokens.words[at])));
      }
    }
    return lines;
  }

  private static List<Line> analyze(
      Pipeline pipeline, String name, Set<String> inner, Set<String> initial) {
    // The inner words need one before them.
    List<String> words = new ArrayList<>(List.of("a"));
    words.addAll(inner);
    words.addAll(initial);
    BitSet first = new BitSet();
    first.set(1 + inner.size(), words.size());
    List<Line> lines = new ArrayList<>(words.size());
    for (List<Word> sentence : Word.bySentence(pipeline.analyzeWords(name, words, first))) {
      sentence.forEach(word -> lines.add(Line.of(word)));
    }
    return lines.subList(1, lines.size());
  }
}
