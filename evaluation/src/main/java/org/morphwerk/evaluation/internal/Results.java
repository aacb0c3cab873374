package org.morphwerk.evaluation.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.Diagnostic;

/** What an experiment found: a row for each data set and run. */
public record Results(Experiment experiment, List<Row> rows) {

  /** One run on one data set. */
  record Row(String data, Experiment.Run run, Outcome outcome) {
    /** Returns a metric's figures by their names. */
    Map<String, BigDecimal> figures(Metric metric) {
      return named(metric, outcome.figures(metric));
    }

    /**
     * Returns those of a metric by its name, then those of each part by names such as chunks/NP.
     */
    Map<String, Map<String, BigDecimal>> withParts(Metric metric) {
      Map<String, Map<String, BigDecimal>> all =
          new LinkedHashMap<>(Map.of(metric.label(), figures(metric)));
      outcome
          .parts(metric)
          .forEach((part, figures) -> all.put(metric.label() + "/" + part, named(metric, figures)));
      return all;
    }

    private static Map<String, BigDecimal> named(Metric metric, List<BigDecimal> values) {
      Map<String, BigDecimal> figures = new LinkedHashMap<>();
      Iterator<BigDecimal> figure = values.iterator();
      metric.measures().forEach(measure -> figures.put(measure, figure.next()));
      return figures;
    }
  }

  /**
   * Returns a message for each figure that, as it is printed, is worse than {@code expect} allows.
   */
  public List<Diagnostic> shortfalls() {
    List<Diagnostic> shortfalls = new ArrayList<>();
    for (Experiment.Expectation expected : experiment.expectations()) {
      for (Row row : rows) {
        if (row.run().system().equals(expected.system()) && row.data().equals(expected.data())) {
          BigDecimal found = requireNonNull(row.figures(expected.metric()).get(expected.measure()));
          boolean count = Metric.isCost(expected.measure());
          if (found.compareTo(expected.bound()) == (count ? 1 : -1)) {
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
                    + (count ? ", above" : ", below")
                    + " the expected "
                    + expected.bound().toPlainString();
            shortfalls.add(expected.place().diagnostic(Diagnostic.Severity.ERROR, message));
          }
        }
      }
    }
    return shortfalls;
  }
}
