package org.morphwerk.evaluation.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Metric;
import org.morphwerk.evaluation.spi.Task;

/** The metrics for word pairs. */
public final class PairMetrics {
  private static final List<Measure> MEASURES =
      List.of(
          Measure.percentage("accuracy"),
          Measure.percentage("among-all"),
          Measure.cost("over-generation"));

  private PairMetrics() {}

  /** How well the forms of readings are generated. */
  public static final class Generation extends Accuracy {
    public Generation() {
      super("generation", Task.GENERATION, MEASURES);
    }
  }

  /** How well the readings of forms are found. */
  public static final class Recognition extends Accuracy {
    public Recognition() {
      super("recognition", Task.RECOGNITION, MEASURES.subList(0, 2));
    }
  }

  /** The shares of right first answers, of gold answers that are given, and of wrong answers. */
  abstract static class Accuracy extends AdditiveMetric<String> {
    Accuracy(String name, Task<String> task, List<Measure> measures) {
      super(name, task, measures, 5);
    }

    @Override
    public double[] count(Answer<String> item) {
      double hits = (double) item.predicted().stream().filter(item.gold()::contains).count();
      return new double[] {
        isWrong(item) ? 0 : 1, 1, hits, item.gold().size(), item.predicted().size()
      };
    }

    @Override
    public double[] figures(double[] sums) {
      double[] all = {
        Counts.percent(sums[0], sums[1]),
        Counts.percent(sums[2], sums[3]),
        Counts.percent(sums[4] - sums[2], sums[4])
      };
      return Arrays.copyOf(all, measures().size());
    }
  }

  /** Theron and Cloete's measures of a grammar's size, as means over the folds. */
  public static final class GrammarSize extends Metric<Map<String, Integer>> {
    private static final List<String> NAMES =
        List.of("rules", "contexts", "context-length", "exceptions");

    public GrammarSize() {
      super("rules", Task.GRAMMARS, NAMES.stream().map(Measure::cost).toList());
    }

    @Override
    public double[] score(List<Answer<Map<String, Integer>>> grammars) {
      double[] sums = new double[NAMES.size()];
      grammars.forEach(
          one ->
              Arrays.setAll(
                  sums, i -> sums[i] + one.predicted().get(0).getOrDefault(NAMES.get(i), 0)));
      int count = Math.max(1, grammars.size());
      return new double[] {
        sums[0] / count, sums[1] / count, sums[2] / Math.max(1, sums[1]), sums[3] / count
      };
    }
  }

  /** Tells whether the first answer is missing or wrong. */
  public static boolean isWrong(Answer<String> item) {
    return item.predicted().isEmpty() || !item.gold().contains(item.predicted().get(0));
  }
}
