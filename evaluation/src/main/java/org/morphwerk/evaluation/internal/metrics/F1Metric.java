package org.morphwerk.evaluation.internal.metrics;

import java.util.function.Function;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;

/** Precision, recall and F over the hits, insertions and deletions of all items. */
abstract class F1Metric<T> extends AdditiveMetric<T> {
  private final Function<Answer<T>, Counts> counter;

  F1Metric(String name, Task<T> task, Function<Answer<T>, Counts> counter) {
    super(name, task, Counts.MEASURES, 3);
    this.counter = counter;
  }

  @Override
  public double[] count(Answer<T> answer) {
    return counter.apply(answer).toArray();
  }

  @Override
  public double[] figures(double[] sums) {
    return Counts.percentages(sums);
  }
}
