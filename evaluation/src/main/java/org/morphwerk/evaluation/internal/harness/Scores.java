package org.morphwerk.evaluation.internal.harness;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.evaluation.internal.Metric;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.statistics.Interval;
import org.morphwerk.evaluation.internal.statistics.Resampling;

/** The figures of an outcome. Each is worked out once, when a report first asks for it. */
public final class Scores {
  private final Outcome outcome;
  private final Resampling resampling;
  private final Map<Metric, Map<String, BigDecimal>> figures = new EnumMap<>(Metric.class);
  private final Map<Metric, Map<String, Interval>> intervals = new EnumMap<>(Metric.class);
  private final Lazy<Integer> wrong;
  private final Lazy<List<Part>> parts;

  /** The scores of a {@link Category}. */
  public record Part(String name, boolean derived, Scores scores) {}

  Scores(Outcome outcome, Resampling resampling) {
    this.outcome = outcome;
    this.resampling = resampling;
    wrong = new Lazy<>(() -> outcome.wrongWords().size());
    parts =
        new Lazy<>(
            () ->
                outcome.categories().stream()
                    .map(
                        one ->
                            new Part(
                                one.name(), one.derived(), new Scores(one.outcome(), resampling)))
                    .toList());
  }

  public Outcome outcome() {
    return outcome;
  }

  public int wrong() {
    return wrong.get();
  }

  /** Returns a metric's figures by the names of its measures. */
  public Map<String, BigDecimal> figures(Metric metric) {
    return figures.computeIfAbsent(metric, key -> named(metric, outcome.figures(metric)));
  }

  public BigDecimal figure(Metric metric, String measure) {
    return requireNonNull(figures(metric).get(measure));
  }

  /** Returns the intervals of those measures that have one. */
  public Map<String, Interval> intervals(Metric metric) {
    return intervals.computeIfAbsent(
        metric,
        key ->
            metric.addsUp()
                ? named(metric, resampling.intervals(outcome.tallies(metric)))
                : Map.of());
  }

  /** Returns the interval of the metric's headline figure. */
  public Optional<Interval> interval(Metric metric) {
    return Optional.ofNullable(intervals(metric).get(metric.headline()));
  }

  /** Returns the categories. The size of a grammar has none. */
  public List<Part> parts(Metric metric) {
    return metric == Metric.RULES ? List.of() : parts.get();
  }

  private static <T> Map<String, T> named(Metric metric, List<T> values) {
    Map<String, T> named = new LinkedHashMap<>();
    values.forEach(value -> named.put(metric.measures().get(named.size()), value));
    return named;
  }
}
