package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.Messages;
import org.morphwerk.pipelines.Pipeline;

/** Finds the pipeline that a command's options ask for. */
final class PipelineChoice {
  private PipelineChoice() {}

  /** Takes a file, the name of a bundled pipeline, or null for the default one. */
  static Pipeline.Builder of(
      @Nullable Path file, List<String> models, UserDictionaries dictionaries, Terminal terminal) {
    Pipeline.Builder pipeline =
        Pipeline.builder().environment(terminal.environment()).listener(Messages::log);
    if (file != null) {
      pipeline.file(terminal.source(file, null));
    }
    for (String model : models) {
      terminal.protect(Path.of(model));
      pipeline.model(model);
    }
    for (Path dictionary : dictionaries.files()) {
      terminal.protect(dictionary);
      pipeline.userDictionary(dictionary.toString());
    }
    return pipeline;
  }
}
