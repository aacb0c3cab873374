package org.morphwerk.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import org.morphwerk.core.Models;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Reading;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Tags;
import org.morphwerk.core.text.Word;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Chunks all sentences of a file, with its tags, by OpenNLP's chunker and by both kinds of pattern.
 * The working folder must have test.txt, collected.mwm and opennlp.bin.
 */
@State(Scope.Thread)
public class Chunking {
  private final List<List<ChunkColumns.Row>> sentences =
      ChunkColumns.read(TextSource.of(Path.of("test.txt"), null, warning -> {}), true).sentences();
  private final PhraseParser collected = Models.load("collected.mwm", PhraseParser.class);
  private final PhraseParser written = Models.load("en", PhraseParser.class);
  private final TokenAnalyzer english = Models.load("en", TokenAnalyzer.class);
  private final ChunkerME peer;

  public Chunking() {
    try {
      peer = new ChunkerME(new ChunkerModel(Path.of("opennlp.bin")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Benchmark
  public void opennlp(Blackhole sink) {
    sentences.forEach(rows -> sink.consume(OpenNlpChunker.labels(peer, rows)));
  }

  @Benchmark
  public void collected(Blackhole sink) {
    sentences.forEach(rows -> sink.consume(parse(collected, rows, row -> List.of())));
  }

  /** Looks up each word, with no cache, and builds all levels. */
  @Benchmark
  public void written(Blackhole sink) {
    sentences.forEach(rows -> sink.consume(parse(written, rows, this::readings)));
  }

  private List<Reading> readings(ChunkColumns.Row row) {
    return english.analyze(row.word(), new TokenAnalyzer.Context(false, null, row.tag()));
  }

  private static Sentence parse(
      PhraseParser parser,
      List<ChunkColumns.Row> rows,
      Function<ChunkColumns.Row, List<Reading>> readings) {
    Sentence sentence = Sentence.of(rows.stream().map(ChunkColumns.Row::word).toList());
    for (int i = 0; i < rows.size(); i++) {
      Word word = sentence.words().get(i);
      word.setAnalysis(
          word.analysis()
              .withGiven(Tags.NONE.withXpos(rows.get(i).tag()))
              .withReadings(readings.apply(rows.get(i)), null));
    }
    parser.process(sentence);
    return sentence;
  }
}
