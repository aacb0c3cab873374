package org.morphwerk.evaluation.internal.harness;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Reading;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.evaluation.internal.PairComparison;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.pairs.PairFile;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.TextSource;

/** Runs rule learners and models on word pairs. */
record PairTrials(List<Scoring> metrics, Consumer<Diagnostic> messages, Progress progress)
    implements Trials<PairFile> {
  @Override
  public PairFile read(TextSource gold) {
    return PairFile.read(gold);
  }

  @Override
  public BiFunction<Experiment.DataSet, PairFile, Trial> prepare(Experiment.Run run) {
    if (run.source() instanceof Experiment.Model model) {
      Generator generator = Models.load(model.location(), Generator.class);
      Analyzer analyzer = Models.load(model.location(), Analyzer.class);
      return (set, gold) -> {
        PairComparison comparison = new PairComparison();
        test(generator, analyzer, hinted(set, gold).pairs(), comparison);
        return new Trial(comparison);
      };
    }
    RunTrainer trainer = new RunTrainer(run, messages, progress);
    Experiment.Learner learner = (Experiment.Learner) run.source();
    return (set, gold) -> {
      Experiment.Input file = learner.goldFor(set);
      PairFile test = hinted(set, gold);
      PairFile train = file == null ? test : hinted(set, read(file.source(messages)));
      return new CrossValidation<>(set, WordPair::source, "sources", WordPair::reading, messages)
          .run(
              learner,
              test.pairs(),
              source -> train.pairs(),
              folds -> learn(learner, trainer, train, folds));
    };
  }

  private static PairFile hinted(Experiment.DataSet set, PairFile file) {
    if (!set.hint()) {
      return file;
    }
    return file.map(
        pair ->
            new WordPair(
                pair.source(),
                pair.target(),
                (pair.tags().isEmpty() ? "" : pair.tags() + ";") + Letters.last(pair.target())));
  }

  private Trial learn(
      Experiment.Learner learner,
      RunTrainer trainer,
      PairFile all,
      List<CrossValidation.Fold<WordPair>> folds) {
    Map<String, String> parameters = new TreeMap<>();
    PairComparison comparison = new PairComparison();
    for (CrossValidation.Fold<WordPair> fold : folds) {
      PairFile train = new PairFile(all.name(), fold.train(), all.given());
      BuiltModel built = trainer.train(fold.name(), List.of(train));
      parameters.put("method", built.provenance().getOrDefault("method", ""));
      comparison.addGrammar(built.statistics(), train.pairs());
      Analyzer model = built.load(Analyzer.class);
      test((Generator) model, model, fold.test(), comparison);
    }
    for (String letterClass : learner.options().getOrDefault("class", List.of())) {
      String[] parts = letterClass.split("=", 2);
      parameters.put("class " + parts[0], parts[1]);
    }
    return new Trial(comparison, parameters);
  }

  private void test(
      Generator generator, Analyzer analyzer, List<WordPair> gold, PairComparison comparison) {
    comparison.addForms(gold, generator::generate);
    if (Scoring.any(metrics, Task.RECOGNITION)) {
      comparison.addReadings(
          gold, word -> analyzer.analyze(word).stream().map(Reading::notation).distinct().toList());
    }
  }
}
