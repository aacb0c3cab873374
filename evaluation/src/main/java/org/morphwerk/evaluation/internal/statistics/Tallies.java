package org.morphwerk.evaluation.internal.statistics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;

/**
 * A metric as counts for each unit, such as a word or a sentence, and a formula for their sums. A
 * sample of the units can thus be scored without looking at the answers again.
 */
public final class Tallies {
  // Sorted, so that neither the order of a file nor that of the folds changes a seeded sample.
  private final NavigableMap<String, double[]> units = new TreeMap<>();
  private final int width;
  private final UnaryOperator<double[]> formula;

  /**
   * Counts some answers. {@code formula} stands in for the metric's own, so that its figures can be
   * checked.
   */
  public static <T> Tallies of(
      AdditiveMetric<T> metric, List<Answer<T>> answers, UnaryOperator<double[]> formula) {
    Tallies tallies = new Tallies(metric.counters(), formula);
    for (Answer<T> answer : answers) {
      if (metric.applies(answer)) {
        double[] counts = metric.count(answer);
        if (counts.length != metric.counters()) {
          throw SourceLocation.NOWHERE.error(
              "the metric '%s' gave %d counts, and declares %d"
                  .formatted(metric.name(), counts.length, metric.counters()));
        }
        tallies.add(answer.unit(), counts);
      }
    }
    return tallies;
  }

  /** Takes the number of counts for each unit, and the function from their sums to the figures. */
  Tallies(int width, UnaryOperator<double[]> formula) {
    this.width = width;
    this.formula = formula;
  }

  /** Adds to the counts of a unit. */
  void add(String unit, double... counts) {
    addTo(units.computeIfAbsent(unit, key -> new double[width]), counts, 1);
  }

  static void addTo(double[] sums, double[] counts, int times) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += times * counts[i];
    }
  }

  double[] figures(double[] sums) {
    return formula.apply(sums);
  }

  public double[] sums() {
    double[] sums = new double[width];
    units.values().forEach(counts -> addTo(sums, counts, 1));
    return sums;
  }

  /** Returns the sums of a sample, given how many times it has each unit. */
  double[] sums(double[] table, int[] times) {
    double[] sums = new double[width];
    for (int i = 0; i < width; i++) {
      double sum = 0;
      for (int unit = 0; unit < times.length; unit++) {
        sum += times[unit] * table[unit * width + i];
      }
      sums[i] = sum;
    }
    return sums;
  }

  /** Returns the counts of one unit after the other. */
  double[] table() {
    return units.values().stream().flatMapToDouble(Arrays::stream).toArray();
  }

  int size() {
    return units.size();
  }

  /** Returns the tallies of those units that another system answered too. */
  Tallies sharedWith(Tallies other) {
    Tallies shared = new Tallies(width, formula);
    shared.units.putAll(units);
    shared.units.keySet().retainAll(other.units.keySet());
    return shared;
  }

  /** Returns these counts less another system's, for each unit in which they differ. */
  List<double[]> differences(Tallies other) {
    List<double[]> differences = new ArrayList<>();
    units.forEach(
        (unit, counts) -> {
          double[] theirs = requireNonNull(other.units.get(unit));
          if (!Arrays.equals(counts, theirs)) {
            double[] difference = counts.clone();
            addTo(difference, theirs, -1);
            differences.add(difference);
          }
        });
    return differences;
  }
}
