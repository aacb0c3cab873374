package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.statistics.Difference;
import org.morphwerk.evaluation.internal.statistics.Tallies;

/**
 * The paired test of a run against a baseline, by a metric's headline figure.
 *
 * @param adjustedP by Holm's method, over all tests of this metric on this data set
 */
public record PairedTest(
    Results.Row row,
    Experiment.Run baseline,
    Scoring metric,
    Difference difference,
    double adjustedP) {
  public static final double LEVEL = 0.05;

  public boolean isSignificant() {
    return adjustedP < LEVEL;
  }

  /** Tests the rows of one data set against each baseline, and no two of them twice. */
  static List<PairedTest> of(Experiment experiment, List<Results.Row> rows, Scoring metric) {
    if (!metric.addsUp() || experiment.resampling().resamples() == 0) {
      return List.of();
    }
    int figure = metric.measures().indexOf(metric.headline());
    List<Results.Row> left = new ArrayList<>(rows);
    List<PairedTest> tests = new ArrayList<>();
    for (Experiment.Run baseline : experiment.baselines()) {
      int at = left.stream().map(Results.Row::run).toList().indexOf(baseline);
      Tallies theirs = metric.tallies(left.remove(at).outcome());
      for (Results.Row row : left) {
        experiment
            .resampling()
            .compare(metric.tallies(row.outcome()), theirs, figure)
            .ifPresent(found -> tests.add(new PairedTest(row, baseline, metric, found, found.p())));
      }
    }
    double[] adjusted = Difference.holm(tests.stream().map(PairedTest::difference).toList());
    List<PairedTest> pairedTests = new ArrayList<>();
    for (PairedTest test : tests) {
      pairedTests.add(
          new PairedTest(
              test.row, test.baseline, metric, test.difference, adjusted[pairedTests.size()]));
    }
    return pairedTests;
  }
}
