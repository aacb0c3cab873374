package org.morphwerk.evaluation.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.Diagnostic;

/** What an experiment found: a row for each data set and run. */
public record Results(Experiment experiment, List<Row> rows) {

  /** One run on one data set. */
  record Row(String data, Experiment.Run run, Comparison comparison, Map<Metric, Score> scores) {
    static Row of(String data, Experiment.Run run, Comparison comparison, List<Metric> metrics) {
      Map<Metric, Score> scores = new LinkedHashMap<>();
      metrics.forEach(metric -> scores.put(metric, metric.score(comparison)));
      return new Row(data, run, comparison, scores);
    }
  }

  /** Returns a message for each figure that is below what {@code expect} asks, as it is printed. */
  public List<Diagnostic> shortfalls() {
    List<Diagnostic> shortfalls = new ArrayList<>();
    for (Experiment.Expectation expected : experiment.expectations()) {
      for (Row row : rows) {
        if (row.run().system().equals(expected.system()) && row.data().equals(expected.data())) {
          BigDecimal found =
              requireNonNull(row.scores().get(expected.metric()))
                  .percentages()
                  .get(Score.MEASURES.indexOf(expected.measure()));
          if (found.compareTo(expected.least()) < 0) {
            String message =
                row.run().label()
                    + " on "
                    + row.data()
                    + ": "
                    + expected.metric().label()
                    + " "
                    + expected.measure()
                    + " is "
                    + found
                    + ", below the expected "
                    + expected.least().toPlainString();
            shortfalls.add(expected.place().diagnostic(Diagnostic.Severity.ERROR, message));
          }
        }
      }
    }
    return shortfalls;
  }
}
