package org.morphwerk.evaluation.internal.harness;

import static java.util.Objects.requireNonNull;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Services;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.PipelineRunner;
import org.morphwerk.support.text.TextSource;

/** Runs systems on one type of gold standard, which is read as a {@code G}. */
interface Trials<G> {
  String HOW_TO_SKIP = "'skip-missing: true'";

  G read(TextSource gold);

  /**
   * Loads a system, and returns a function that runs it on a data set. What it learns is reused
   * between data sets.
   */
  BiFunction<Experiment.DataSet, G, Trial> prepare(Experiment.Run run);

  static TextSource file(
      Experiment.Predictions predictions, Experiment.DataSet set, Consumer<Diagnostic> messages) {
    return requireNonNull(predictions.files().get(set.name())).source(messages);
  }

  static PipelineRunner runner(Experiment.Run run) {
    return Services.byName(PipelineRunner.class, runner -> "pipelines").values().stream()
        .findFirst()
        .orElseThrow(
            () ->
                SourceLocation.NOWHERE.error(
                    "the system '"
                        + run.system()
                        + "' runs in a pipeline; add the dependency"
                        + " org.morphwerk:morphwerk-pipelines"));
  }
}
