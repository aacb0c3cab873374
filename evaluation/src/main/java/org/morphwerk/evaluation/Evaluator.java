package org.morphwerk.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.Messages;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.experiment.ExperimentReader;
import org.morphwerk.evaluation.internal.harness.Harness;
import org.morphwerk.support.text.TextSource;

/**
 * Runs an experiment file, as the command {@code evaluate} does.
 *
 * <pre>{@code
 * Evaluation results = new Evaluator().run(Source.of(Path.of("experiment.yaml")));
 * }</pre>
 *
 * <p>Systems that run in a pipeline need {@code morphwerk-pipelines} on the class path. Bad input
 * is an {@link InputException}. An evaluator is for one thread.
 */
public final class Evaluator {
  private Map<String, String> environment = System.getenv();
  private boolean byType;
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;

  /** Starts with the environment variables of this process. */
  public Evaluator() {}

  /** Replaces the variables that {@code ${NAME}} in an experiment refers to. */
  public Evaluator environment(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /**
   * Says whether the table and the TSV report have a line for each derived category, such as {@code
   * morphs=2}. Default: no.
   */
  public Evaluator byType(boolean value) {
    byType = value;
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public Evaluator listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Sends progress updates to a receiver. */
  public Evaluator progress(Progress value) {
    progress = requireNonNull(value);
    return this;
  }

  /**
   * Trains, runs and scores every system on every data set. Paths are relative to the folder in the
   * source's name.
   */
  public Evaluation run(Source experimentFile) {
    Experiment experiment =
        ExperimentReader.read(TextSource.of(experimentFile, listener), environment);
    return new Evaluation(Harness.run(experiment, listener, progress), byType);
  }
}
