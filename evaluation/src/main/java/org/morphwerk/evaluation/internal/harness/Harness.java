package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.statistics.Resampling;

/** Runs every system of an experiment on every data set. */
public final class Harness {
  private Harness() {}

  public static Results run(
      Experiment experiment, Consumer<Diagnostic> listener, Progress progress) {
    Set<Diagnostic> reported = new HashSet<>();
    Consumer<Diagnostic> messages =
        message -> {
          if (reported.add(message)) {
            listener.accept(message);
          }
        };
    Trials<?> trials =
        switch (experiment.gold()) {
          case SEGMENTATIONS ->
              new SegmenterTrials(experiment, messages, progress, new HashMap<>());
          case READINGS -> new AnalyserTrials(experiment.skipMissing(), messages);
          case CHUNKS -> new ChunkerTrials(experiment.inputs().environment(), messages, progress);
          case TREEBANKS -> new TaggerTrials(experiment.inputs().environment(), messages, progress);
          case PAIRS -> new PairTrials(experiment.metrics(), messages, progress);
        };
    Map<String, String> checksums = experiment.inputs().checksums();
    Results results = new Results(experiment, checksums, rows(experiment, trials, messages));
    for (Experiment.DataSet set : experiment.data()) {
      if (!set.split().curve().isEmpty()
          && results.rows(set.name()).stream().allMatch(row -> row.curve().isEmpty())) {
        messages.accept(
            set.place().warning("no system learns from gold here, so there is no 'curve'"));
      }
    }
    return results;
  }

  private static <G> List<Results.Row> rows(
      Experiment experiment, Trials<G> trials, Consumer<Diagnostic> messages) {
    Map<Experiment.DataSet, G> gold = new LinkedHashMap<>();
    experiment.data().forEach(set -> gold.put(set, trials.read(set.gold().source(messages))));
    // Training takes longest, so the other systems run first and their errors come early.
    List<Experiment.Run> order = new ArrayList<>(experiment.runs());
    order.sort(Comparator.comparing(run -> run.source() instanceof Experiment.Learner));
    List<Results.Row> rows = new ArrayList<>();
    for (Experiment.Run run : order) {
      BiFunction<Experiment.DataSet, G, Trial> system = trials.prepare(run);
      gold.forEach(
          (set, words) ->
              rows.add(row(set.name(), run, system.apply(set, words), experiment.resampling())));
    }
    List<String> names = experiment.data().stream().map(Experiment.DataSet::name).toList();
    rows.sort(
        Comparator.<Results.Row>comparingInt(row -> names.indexOf(row.data()))
            .thenComparingInt(row -> experiment.runs().indexOf(row.run())));
    return rows;
  }

  private static Results.Row row(
      String data, Experiment.Run run, Trial trial, Resampling resampling) {
    NavigableMap<Integer, Figures> curve = new TreeMap<>();
    trial.curve().forEach((size, outcome) -> curve.put(size, new Figures(outcome, resampling)));
    Figures scores =
        curve.isEmpty() ? new Figures(trial.outcome(), resampling) : curve.lastEntry().getValue();
    return new Results.Row(data, run, scores, trial.parameters(), curve);
  }
}
