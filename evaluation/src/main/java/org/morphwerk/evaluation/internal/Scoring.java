package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Services;
import org.morphwerk.evaluation.internal.statistics.Tallies;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Metric;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.Choices;

/** Applies a metric to a system's answers, and checks and rounds the figures that it gives. */
public record Scoring(Metric<?> metric) {
  public static final String DEFAULT = "boundary";

  /** Returns the metrics on the class path, by name. */
  public static Map<String, Scoring> all() {
    Map<String, Scoring> all = new LinkedHashMap<>();
    Services.inOrder(Metric.class, metric -> metric.name())
        .forEach((name, metric) -> all.put(name, new Scoring(metric)));
    return all;
  }

  /** Returns the names for users to choose from, with each group in place of its metrics. */
  public static List<String> names() {
    return all().keySet().stream()
        .map(name -> name.replaceFirst("/.*", ""))
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns the metric that the user named, or all of a group: {@code ud} has {@code ud/upos}. */
  public static List<Scoring> named(String name, SourceLocation place) {
    Map<String, Scoring> all = all();
    List<Scoring> found =
        all.containsKey(name)
            ? List.of(all.get(name))
            : all.values().stream().filter(one -> one.label().startsWith(name + "/")).toList();
    if (found.isEmpty()) {
      throw place.error(
          Choices.unknown("metric", name, name.contains("/") ? all.keySet() : names()));
    }
    return found;
  }

  /** Tells whether any of some metrics scores a task. */
  public static boolean any(List<Scoring> metrics, Task<?> task) {
    return metrics.stream().anyMatch(one -> one.task() == task);
  }

  public String label() {
    return metric.name();
  }

  public Task<?> task() {
    return metric.task();
  }

  public List<String> measures() {
    return metric.measures().stream().map(Measure::name).toList();
  }

  public Measure measure(String name) {
    return metric.measures().get(measures().indexOf(name));
  }

  /** Returns the measure by which systems are ranked and compared. */
  public String headline() {
    return measures().contains("f") ? "f" : measures().get(0);
  }

  /**
   * Tells whether its units can be resampled. If a word is scored by comparison with the others,
   * one that is drawn twice would be its own perfect partner.
   */
  public boolean addsUp() {
    return metric instanceof AdditiveMetric;
  }

  /** Returns the counts of a metric that {@link #addsUp}. */
  public Tallies tallies(Outcome outcome) {
    return tallies((AdditiveMetric<?>) metric, outcome);
  }

  private <T> Tallies tallies(AdditiveMetric<T> additive, Outcome outcome) {
    return Tallies.of(
        additive, answers(additive.task(), outcome), sums -> checked(additive.figures(sums)));
  }

  /** Returns the figures by the names of their measures. */
  public Map<String, BigDecimal> figures(Outcome outcome) {
    double[] figures = checked(score(metric, outcome));
    Map<String, BigDecimal> named = new LinkedHashMap<>();
    for (Measure measure : metric.measures()) {
      double figure = figures[named.size()];
      named.put(
          measure.name(),
          measure.isCount() ? BigDecimal.valueOf(Math.round(figure)) : rounded(figure));
    }
    return Collections.unmodifiableMap(named);
  }

  private static <T> double[] score(Metric<T> typed, Outcome outcome) {
    return typed.score(answers(typed.task(), outcome));
  }

  @SuppressWarnings("unchecked") // An outcome gives the type of answer that the task declares.
  private static <T> List<Answer<T>> answers(Task<T> task, Outcome outcome) {
    return (List<Answer<T>>) (List<?>) Collections.unmodifiableList(outcome.answers(task));
  }

  private double[] checked(double[] figures) {
    if (figures.length != metric.measures().size()
        || !Arrays.stream(figures).allMatch(Double::isFinite)) {
      throw SourceLocation.NOWHERE.error(
          "the metric '%s' gave %s; it must give a finite figure for each of %s"
              .formatted(label(), Arrays.toString(figures), measures()));
    }
    return figures;
  }

  /**
   * Rounds to two decimals. The first step corrects an exact half, such as 65.625, that floating
   * point has left slightly short.
   */
  public static BigDecimal rounded(double figure) {
    return BigDecimal.valueOf(figure)
        .setScale(9, RoundingMode.HALF_UP)
        .setScale(2, RoundingMode.HALF_UP);
  }
}
