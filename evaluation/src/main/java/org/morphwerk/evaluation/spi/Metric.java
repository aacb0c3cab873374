package org.morphwerk.evaluation.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * A way to score a system's answers. Subclasses are found by {@link java.util.ServiceLoader}, and
 * must be safe to share between threads.
 *
 * <p>Subclass this directly only if the score of one item depends on the others. An {@link
 * AdditiveMetric} also gets confidence intervals and significance tests.
 *
 * @param <T> the type of the answers
 */
public abstract class Metric<T> {
  private final String name;
  private final Task<T> task;
  private final List<Measure> measures;

  /**
   * Describes the metric.
   *
   * @param measures at least one. Systems are ranked by the one named {@code f}, or else by the
   *     first
   */
  protected Metric(String name, Task<T> task, List<Measure> measures) {
    this.name = requireNonNull(name);
    this.task = requireNonNull(task);
    this.measures = List.copyOf(measures);
    if (measures.isEmpty()
        || measures.stream().map(Measure::name).distinct().count() < measures.size()) {
      throw new IllegalArgumentException(
          "the metric '" + name + "' needs measures with distinct names");
    }
  }

  /** Returns the name that {@code score --metric} and experiments use. */
  public final String name() {
    return name;
  }

  /** Returns what it scores. */
  public final Task<T> task() {
    return task;
  }

  /** Returns the figures that it gives, in order. */
  public final List<Measure> measures() {
    return measures;
  }

  /**
   * Returns a finite figure for each measure. It is called for the whole gold standard, and for
   * each category.
   */
  public abstract double[] score(List<Answer<T>> answers);
}
