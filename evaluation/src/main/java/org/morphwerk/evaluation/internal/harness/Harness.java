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

  private final Consumer<Diagnostic> messages;
  private final Progress progress;
  private final Set<Diagnostic> said = new HashSet<>();

  public Harness(Consumer<Diagnostic> messages, Progress progress) {

    this.messages = messages;
    this.progress = progress;
  }

  public Results run(Experiment experiment) {
    Trials<?> trials =
        switch (experiment.gold()) {
          case SEGMENTATIONS ->
              new SegmenterTrials(experiment, this::sayOnce, progress, new HashMap<>());
          case READINGS -> new AnalyserTrials(experiment.skipMissing(), this::sayOnce);
          case CHUNKS ->
              new ChunkerTrials(experiment.inputs().environment(), this::sayOnce, progress);
          case PAIRS -> new PairTrials(experiment.metrics(), this::sayOnce, progress);
        };
    Map<String, String> checksums = experiment.inputs().checksums();
    Results results = new Results(experiment, checksums, rows(experiment, trials));
    for (Experiment.DataSet set : experiment.data()) {
      if (!set.split().curve().isEmpty()
          && results.rows(set.name()).stream().allMatch(row -> row.curve().isEmpty())) {
        sayOnce(set.place().warning("no system learns from gold here, so there is no 'curve'"));
      }
    }
    return results;
  }

  private <G> List<Results.Row> rows(Experiment experiment, Trials<G> trials) {
    Map<Experiment.DataSet, G> gold = new LinkedHashMap<>();
    experiment.data().forEach(set -> gold.put(set, trials.read(set.gold().source(this::sayOnce))));
    // Training takes longest, so the other systems get their chance to fail first.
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

  private void sayOnce(Diagnostic message) {
    if (said.add(message)) {
      messages.accept(message);
    }
  }
}
