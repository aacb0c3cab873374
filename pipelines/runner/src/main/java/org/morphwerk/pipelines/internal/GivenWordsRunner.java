package org.morphwerk.pipelines.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.support.PipelineRunner;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/** Runs pipelines for the harness. */
public final class GivenWordsRunner implements PipelineRunner {
  @Override
  public Function<List<String>, List<List<String>>> cutter(
      TextSource file, Map<String, String> environment) {
    PipelineFile pipeline = PipelineFile.read(file, environment);
    return words ->
        WordCutter.cut(
            pipeline, words, warning -> file.warn(SourceLocation.of(file.name()).warning(warning)));
  }

  @Override
  public List<List<Chunk>> chunks(
      TextSource file, Map<String, String> environment, ChunkColumns sentences) {
    return SentenceRuns.chunks(PipelineFile.read(file, environment), sentences);
  }

  @Override
  public List<List<Chunk>> chunks(String model, ChunkColumns sentences) {
    return SentenceRuns.chunks(PipelineFile.standard(List.of(model)), sentences);
  }
}
