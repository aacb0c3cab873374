package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;
import org.morphwerk.core.internal.NotationLookup;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.Progress;
import org.morphwerk.twolevel.internal.learner.LearnedModel;
import org.morphwerk.twolevel.internal.learner.RuleLearning;
import org.morphwerk.twolevel.internal.pairs.PairFile;
import org.morphwerk.twolevel.internal.pairs.StemChange;
import org.morphwerk.twolevel.internal.pairs.WordPair;

/** Scores a system on word pairs that it has not learned from. */
record CrossValidation(
    Experiment.Split split,
    List<Metric> metrics,
    Consumer<Diagnostic> messages,
    Progress progress) {

  Outcome score(Experiment.Run run, PairFile file) {
    PairFile gold = hinted(file);
    PairComparison comparison = new PairComparison();
    if (run.source() instanceof Experiment.Model model) {
      Generator generator = Models.load(model.location(), Generator.class);
      test(generator, Models.load(model.location(), Analyzer.class), gold, comparison);
    } else if (split.train() != null) {
      learn(run, "", hinted(PairFile.read(split.train().source(messages))), gold, comparison);
    } else {
      Map<String, Integer> folds = folds(gold);
      for (int fold = 0; fold < split.folds(); fold++) {
        Integer number = fold;
        Predicate<WordPair> heldOut = pair -> number.equals(folds.get(pair.source()));
        learn(
            run,
            ", fold " + (fold + 1),
            gold.select(heldOut.negate(), pair -> pair),
            gold.select(heldOut, pair -> pair),
            comparison);
      }
    }
    return comparison;
  }

  /** Deals out the sources, so that all forms of a word are in one fold. */
  Map<String, Integer> folds(PairFile gold) {
    List<String> sources =
        new ArrayList<>(gold.pairs().stream().map(WordPair::source).distinct().sorted().toList());
    if (sources.size() < split.folds()) {
      throw Place.of(gold.name())
          .error(split.folds() + " folds need as many sources, and there are " + sources.size());
    }
    Collections.shuffle(sources, new Random(split.seed()));
    Map<String, Integer> folds = new HashMap<>();
    sources.forEach(source -> folds.put(source, folds.size() % split.folds()));
    return folds;
  }

  private PairFile hinted(PairFile file) {
    if (!split.lastLetter()) {
      return file;
    }
    return file.select(
        pair -> true,
        pair ->
            new WordPair(
                pair.source(),
                pair.target(),
                (pair.tags().isEmpty() ? "" : pair.tags() + ";")
                    + StemChange.lastLetter(pair.target())));
  }

  private void learn(
      Experiment.Run run, String part, PairFile train, PairFile gold, PairComparison comparison) {
    Experiment.Learned learned = (Experiment.Learned) run.source();
    RuleLearning learning =
        new RuleLearning(
            train,
            learned.method(),
            learned.classes(),
            (stage, done, total) ->
                progress.update(run.label() + part + ": " + stage, done, total));
    comparison.addGrammar(learning.size());
    LearnedModel model = learning.model();
    test(model, model, gold, comparison);
  }

  private void test(
      Generator generator, Analyzer analyzer, PairFile gold, PairComparison comparison) {
    comparison.addForms(gold.pairs(), NotationLookup.forms(generator));
    if (metrics.contains(Metric.RECOGNITION)) {
      comparison.addReadings(gold.pairs(), NotationLookup.readings(analyzer));
    }
  }
}
