package org.morphwerk.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.chunker.ChunkerModel;
import org.morphwerk.core.Models;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.text.TreeParser;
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
  private final TreeParser collected = Models.load("collected.mwm", TreeParser.class);
  private final TreeParser written = Models.load("en", TreeParser.class);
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
    sentences.forEach(
        rows ->
            sink.consume(
                collected.parse(
                    rows.stream()
                        .map(row -> new TreeParser.Word(row.word(), null, row.tag(), List.of()))
                        .toList())));
  }

  /** Looks up each word, with no cache, and builds all levels. */
  @Benchmark
  public void written(Blackhole sink) {
    sentences.forEach(
        rows ->
            sink.consume(
                written.parse(
                    rows.stream()
                        .map(
                            row ->
                                new TreeParser.Word(
                                    row.word(),
                                    null,
                                    row.tag(),
                                    english.analyze(
                                        row.word(),
                                        new TokenAnalyzer.Context(false, null, row.tag()))))
                        .toList())));
  }
}
