package org.morphwerk.evaluation.internal.harness;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.experiment.Experiment;

/** What an experiment found: a row for each data set and run. */
public final class Results {
  /** The parameter that counts the scored items which the training gold has too. */
  public static final String OVERLAP = "also-in-training";

  private final Experiment experiment;
  private final Map<String, String> checksums;
  private final List<Row> rows;
  private final Lazy<List<PairedTest>> pairedTests;

  /**
   * One run on one data set.
   *
   * @param parameters how it was trained and scored, with the defaults filled in
   * @param curve its scores by the amount of training gold, rising; the last are {@code scores}
   */
  public record Row(
      String data,
      Experiment.Run run,
      Figures scores,
      Map<String, String> parameters,
      Map<Integer, Figures> curve) {
    public Outcome outcome() {
      return scores.outcome();
    }
  }

  Results(Experiment experiment, Map<String, String> checksums, List<Row> rows) {
    this.experiment = experiment;
    this.checksums = checksums;
    this.rows = rows;
    pairedTests = new Lazy<>(this::test);
  }

  public Experiment experiment() {
    return experiment;
  }

  /** Returns the SHA-256 of each input, as it was when the run started. */
  public Map<String, String> checksums() {
    return checksums;
  }

  public List<Row> rows() {
    return rows;
  }

  public List<Row> rows(String data) {
    return rows.stream().filter(row -> row.data.equals(data)).toList();
  }

  public List<PairedTest> pairedTests() {
    return pairedTests.get();
  }

  private List<PairedTest> test() {
    List<PairedTest> all = new ArrayList<>();
    for (Experiment.DataSet set : experiment.data()) {
      experiment
          .metrics()
          .forEach(metric -> all.addAll(PairedTest.of(experiment, rows(set.name()), metric)));
    }
    return all;
  }

  /**
   * Returns a message for each figure that, as it is printed, is worse than {@code expect} allows.
   */
  public List<Diagnostic> shortfalls() {
    List<Diagnostic> shortfalls = new ArrayList<>();
    for (Experiment.Expectation expected : experiment.expectations()) {
      for (Row row : rows(expected.data())) {
        BigDecimal found = row.scores.figure(expected.metric(), expected.measure());
        boolean count = expected.metric().measure(expected.measure()).isCost();
        if (row.run.system().equals(expected.system())
            && found.compareTo(expected.bound()) == (count ? 1 : -1)) {
          String message =
              "%s on %s: %s %s is %s%s the expected %s"
                  .formatted(
                      row.run.label(),
                      row.data,
                      expected.metric().label(),
                      expected.measure(),
                      found,
                      count ? ", above" : ", below",
                      expected.bound().toPlainString());
          shortfalls.add(expected.place().diagnostic(Diagnostic.Severity.ERROR, message));
        }
      }
    }
    return shortfalls;
  }
}
