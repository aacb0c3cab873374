package org.morphwerk.evaluation.spi;

import java.util.List;
import org.morphwerk.evaluation.internal.statistics.Tallies;

/**
 * A metric whose figures follow from counts that are summed over the items.
 *
 * @param <T> the type of the answers
 */
public abstract class AdditiveMetric<T> extends Metric<T> {
  private final int counters;

  /**
   * Describes the metric. {@code counters} is the length of the arrays that {@link #count} returns.
   */
  protected AdditiveMetric(String name, Task<T> task, List<Measure> measures, int counters) {
    super(name, task, measures);
    this.counters = counters;
  }

  /** Returns how many counts an item has. */
  public final int counters() {
    return counters;
  }

  /** Tells whether an item is scored at all. By default each is. */
  public boolean applies(Answer<T> answer) {
    return true;
  }

  /** Returns the counts for one item. */
  public abstract double[] count(Answer<T> answer);

  /** Returns a finite figure for each measure, from the summed counts. The sums may all be 0. */
  public abstract double[] figures(double[] sums);

  @Override
  public final double[] score(List<Answer<T>> answers) {
    return figures(Tallies.of(this, answers, this::figures).sums());
  }
}
