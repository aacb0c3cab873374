package org.morphwerk.pipelines.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.morphwerk.core.SourceLocation;

/** A pipeline whose variables and paths are settled, so that it needs no YAML file. */
public final class PortablePipeline implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String source;
  private final String language;
  private final List<Step> steps;

  private record Step(String name, int line, AnalysisEngineDescription description)
      implements Serializable {}

  PortablePipeline(
      SourceLocation place,
      String language,
      List<Component> components,
      Function<Path, String> files) {
    source = place.source();
    this.language = language;
    steps =
        components.stream()
            .map(
                one -> new Step(one.name(), one.place().line(), one.withFiles(files).description()))
            .toList();
  }

  /** Returns the pipeline, with its locations as they are to be in this JVM. */
  public PipelineFile restore(UnaryOperator<String> locations) {
    return new PipelineFile(
        SourceLocation.of(source),
        language,
        steps.stream()
            .map(
                one ->
                    new Component(
                        one.name, new SourceLocation(source, one.line, 0, ""), one.description))
            .map(one -> one.withLocations((parameter, location) -> locations.apply(location)))
            .toList());
  }
}
