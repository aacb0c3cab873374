package org.morphwerk.evaluation.internal.harness;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.evaluation.internal.ReadingComparison;
import org.morphwerk.evaluation.internal.ReadingsFile;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.text.TextSource;

/** Runs analysers on words with their readings. */
record AnalyserTrials(boolean skipMissing, Consumer<Diagnostic> messages)
    implements Trials<ReadingsFile> {
  @Override
  public ReadingsFile read(TextSource gold) {
    return ReadingsFile.read(gold);
  }

  @Override
  public BiFunction<Experiment.DataSet, ReadingsFile, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Predictions predictions) {
      return (set, gold) ->
          new Trial(
              ReadingComparison.of(
                  gold, read(Trials.file(predictions, set, messages)), skipMissing, HOW_TO_SKIP));
    }
    Analyzer analyzer = Models.load(((Experiment.Model) run.source()).location(), Analyzer.class);
    return (set, gold) -> new Trial(ReadingComparison.of(gold, analyzer));
  }
}
