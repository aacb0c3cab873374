package org.example.suffixes;

import java.util.List;
import org.morphwerk.core.Reading;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Task;

/** The share of the words that get more than one reading. */
public final class Ambiguity extends AdditiveMetric<Reading> {
  /** Declares one measure, which follows from two counts: the ambiguous words, and all words. */
  public Ambiguity() {
    super("ambiguity", Task.READINGS, List.of(Measure.cost("ambiguous")), 2);
  }

  @Override
  public double[] count(Answer<Reading> answer) {
    return new double[] {answer.predicted().size() > 1 ? 1 : 0, 1};
  }

  @Override
  public double[] figures(double[] sums) {
    return new double[] {100 * sums[0] / Math.max(1, sums[1])};
  }
}
