package org.morphwerk.support;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.morphwerk.core.text.Chunk;
import org.morphwerk.core.text.Document;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/**
 * Runs pipelines on words that are given. The harness finds this as a service, so that it needs
 * UIMA only for experiments that have a pipeline.
 */
public interface PipelineRunner {
  /** Reads a pipeline file, and returns a function that cuts each of some words into pieces. */
  Function<List<String>, List<List<String>>> cutter(
      TextSource file, Map<String, String> environment);

  /** Returns the chunks that a pipeline file finds in each sentence. */
  List<List<Chunk>> chunks(
      TextSource file, Map<String, String> environment, ChunkColumns sentences);

  /** Returns the chunks that the default pipeline finds with a model in place of its own. */
  List<List<Chunk>> chunks(String model, ChunkColumns sentences);

  /** Runs a pipeline file on a document, which it tokenizes if it has no sentences. */
  Document analyze(TextSource file, Map<String, String> environment, Document input);

  /** Does the same with the default pipeline for a model. */
  Document analyze(String model, Document input);
}
