package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.evaluation.internal.harness.Harness;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.pipelines.internal.SentenceRuns;
import org.morphwerk.pipelines.internal.WordCutter;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/** Runs UIMA pipelines for the harness. */
record HarnessPipelines(Terminal terminal) implements Harness.Pipelines {
  private PipelineFile read(Path file) {
    return PipelineFile.read(TextSource.of(file, null, terminal::report), terminal.environment());
  }

  @Override
  public Function<List<String>, List<List<String>>> load(Path file) {
    PipelineFile pipeline = read(file);
    return words ->
        WordCutter.cut(
            pipeline, words, warning -> terminal.report(SourceLocation.of(file).warning(warning)));
  }

  @Override
  public List<List<Chunk>> chunk(Path file, ChunkColumns sentences) {
    return SentenceRuns.chunks(read(file), sentences);
  }

  @Override
  public List<List<Chunk>> chunk(String model, ChunkColumns sentences) {
    return SentenceRuns.chunks(PipelineFile.standard(List.of(model)), sentences);
  }
}
