package org.morphwerk.evaluation.internal.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Reading;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Task;

/** The metrics for analysers. */
public final class ReadingMetrics {
  private ReadingMetrics() {}

  /** Precision and recall over the readings, and the numbers of wrong ones. */
  public static final class Readings extends AdditiveMetric<Reading> {
    public Readings() {
      super(
          "readings",
          Task.READINGS,
          Stream.concat(Counts.MEASURES.stream(), Stream.of("missing", "extra").map(Measure::count))
              .toList(),
          3);
    }

    @Override
    public double[] count(Answer<Reading> word) {
      return Counts.of(notations(word.gold()), notations(word.predicted())).toArray();
    }

    @Override
    public double[] figures(double[] sums) {
      double[] shares = Counts.percentages(sums);
      return new double[] {shares[0], shares[1], shares[2], sums[2], sums[1]};
    }
  }

  /** The share of words with a reading that is not a guess. */
  public static final class Coverage extends Shares {
    public Coverage() {
      super("coverage", "known");
    }

    @Override
    public double[] count(Answer<Reading> word) {
      return new double[] {1, isKnown(word) ? 1 : 0};
    }
  }

  /** The shares of words whose best reading, or any reading, has a right lemma. */
  public static final class Lemmas extends Shares {
    public Lemmas() {
      super("lemmas", "accuracy", "among-all");
    }

    @Override
    public double[] count(Answer<Reading> word) {
      Set<Optional<String>> right =
          word.gold().stream().map(Reading::lemma).collect(Collectors.toSet());
      int rank =
          word.predicted().stream().map(one -> right.contains(one.lemma())).toList().indexOf(true);
      return new double[] {1, rank == 0 ? 1 : 0, rank >= 0 ? 1 : 0};
    }
  }

  /** Percentages of the words that should have a reading. The first count is that of the words. */
  abstract static class Shares extends AdditiveMetric<Reading> {
    Shares(String name, String... measures) {
      super(
          name,
          Task.READINGS,
          Stream.of(measures).map(Measure::percentage).toList(),
          measures.length + 1);
    }

    @Override
    public boolean applies(Answer<Reading> word) {
      return !word.gold().isEmpty();
    }

    @Override
    public double[] figures(double[] sums) {
      return Arrays.stream(sums).skip(1).map(sum -> Counts.percent(sum, sums[0])).toArray();
    }
  }

  public static boolean isKnown(Answer<Reading> word) {
    return word.predicted().stream().anyMatch(reading -> !reading.guessed());
  }

  public static List<String> notations(List<Reading> readings) {
    return readings.stream().map(Reading::notation).distinct().toList();
  }
}
