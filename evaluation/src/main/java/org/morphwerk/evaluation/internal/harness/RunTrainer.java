package org.morphwerk.evaluation.internal.harness;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.evaluation.internal.experiment.Experiment;

/** Trains the models of one run through their {@link ModelKind}, fold after fold. */
final class RunTrainer {

  private final Experiment.Learner learner;
  private final BuildRequest request = new BuildRequest();
  private String fold = "";
  private List<Source> lastGold = List.of();
  private @Nullable BuiltModel last;

  RunTrainer(Experiment.Run run, Consumer<Diagnostic> messages, Progress progress) {

    learner = (Experiment.Learner) run.source();
    learner
        .options()
        .forEach((name, values) -> values.forEach(value -> request.option(name, value)));
    request
        .listener(messages)
        .progress(
            (stage, done, total) ->
                progress.update(run.label() + fold + ": " + stage, done, total));
  }

  /** Adds an input that all folds share. */
  void input(String name, Source source) {
    request.input(name, source);
  }

  /** Returns the model for some gold. The next data set may have the same, so the last is kept. */
  BuiltModel train(String foldName, List<Source> gold) {
    if (last == null || !gold.equals(lastGold)) {
      fold = foldName;
      try {
        last = learner.kind().train(request.gold(gold));
      } catch (InputException e) {
        // The trainer does not know the experiment file, which has its options.
        Diagnostic fault = e.diagnostics().get(0);
        throw fault.source().isEmpty() ? learner.place().error(fault.message()) : e;
      } catch (IOException e) {
        throw learner.place().error("train this system", e);
      }
      lastGold = gold;
    }
    return last;
  }
}
