package org.morphwerk.evaluation.internal.harness;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.evaluation.internal.GoldCategory;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.statistics.Interval;
import org.morphwerk.evaluation.internal.statistics.Resampling;
import org.morphwerk.evaluation.spi.Task;

/** The figures of an outcome. Each is worked out once, when a report first asks for it. */
public final class Figures {
  private final Outcome outcome;
  private final Resampling resampling;
  private final Map<Scoring, Map<String, BigDecimal>> figures = new HashMap<>();
  private final Map<Scoring, Map<String, Interval>> intervals = new HashMap<>();
  private final Lazy<Integer> wrong;
  private final Lazy<List<Part>> parts;

  /** The scores of a {@link Category}. */
  public record Part(String name, boolean derived, Figures scores) {}

  public Figures(Outcome outcome, Resampling resampling) {
    this.outcome = outcome;
    this.resampling = resampling;
    wrong = new Lazy<>(() -> outcome.wrongWords().size());
    parts = new Lazy<>(() -> outcome.categories().stream().map(this::part).toList());
  }

  private Part part(GoldCategory one) {
    return new Part(one.name(), one.derived(), new Figures(one.outcome(), resampling));
  }

  public Outcome outcome() {
    return outcome;
  }

  public int wrong() {
    return wrong.get();
  }

  /** Returns a metric's figures by the names of its measures. */
  public Map<String, BigDecimal> figures(Scoring metric) {
    return figures.computeIfAbsent(metric, key -> metric.figures(outcome));
  }

  public BigDecimal figure(Scoring metric, String measure) {
    return requireNonNull(figures(metric).get(measure));
  }

  /** Returns the intervals of those measures that have one. */
  public Map<String, Interval> intervals(Scoring metric) {
    return intervals.computeIfAbsent(
        metric,
        key ->
            metric.addsUp()
                ? named(metric, resampling.intervals(metric.tallies(outcome)))
                : Map.of());
  }

  /** Returns the interval of the metric's headline figure. */
  public Optional<Interval> interval(Scoring metric) {
    return Optional.ofNullable(intervals(metric).get(metric.headline()));
  }

  /** Returns the categories. The size of a grammar has none, nor have sentences and tokens. */
  public List<Part> parts(Scoring metric) {
    return List.of(Task.GRAMMARS, Task.SENTENCES, Task.TOKENS).contains(metric.task())
        ? List.of()
        : parts.get();
  }

  private static Map<String, Interval> named(Scoring metric, List<Interval> intervals) {
    Map<String, Interval> named = new LinkedHashMap<>();
    intervals.forEach(interval -> named.put(metric.measures().get(named.size()), interval));
    named.keySet().removeIf(measure -> metric.measure(measure).isCount());
    return named;
  }
}
