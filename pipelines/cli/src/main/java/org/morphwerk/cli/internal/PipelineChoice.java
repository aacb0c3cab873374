package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.pipelines.internal.PipelineFile;

/** Finds the pipeline that a command's options ask for. */
final class PipelineChoice {
  private PipelineChoice() {}

  /** Takes a file, the name of a bundled pipeline, or null for the default one. */
  static PipelineFile of(
      @Nullable Path file, List<String> models, UserDictionaries dictionaries, Terminal terminal) {
    models.forEach(model -> terminal.protect(Path.of(model)));
    dictionaries.files().forEach(terminal::protect);
    PipelineFile pipeline;
    if (file == null) {
      pipeline = PipelineFile.standard(models);
    } else {
      pipeline =
          PipelineFile.bundled(file.toString())
              .orElseGet(
                  () -> PipelineFile.read(terminal.source(file, null), terminal.environment()));
      pipeline.useModels(models);
    }
    pipeline.useDictionaries(dictionaries.files().stream().map(Path::toString).toList());
    return pipeline;
  }
}
