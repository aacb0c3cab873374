package org.morphwerk.evaluation.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Draws seeded samples of the units of a gold standard. Each call starts from the seed, so no
 * figure depends on what else an experiment holds.
 *
 * @param resamples 0 for no intervals and no tests
 */
public record Resampling(int resamples, int seed) {
  /** Sums in another order may differ in their last bits. */
  private static final double SLACK = 1e-9;

  /** Returns the percentile bootstrap's interval for each figure, or none for a single unit. */
  public List<Interval> intervals(Tallies tallies) {
    if (resamples == 0 || tallies.size() < 2) {
      return List.of();
    }
    double[] table = tallies.table();
    return bootstrap(tallies.size(), times -> tallies.figures(tallies.sums(table, times)));
  }

  private List<Interval> bootstrap(int units, Function<int[], double[]> figures) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> samples = new ArrayList<>();
    int[] times = new int[units];
    for (int sample = 0; sample < resamples; sample++) {
      Arrays.fill(times, 0);
      for (int draw = 0; draw < units; draw++) {
        times[random.nextInt(units)]++;
      }
      samples.add(figures.apply(times));
    }
    return IntStream.range(0, samples.get(0).length)
        .mapToObj(at -> Interval.of(samples.stream().mapToDouble(one -> one[at]).toArray()))
        .toList();
  }

  /** Compares one figure of two systems, if they have two units or more in common. */
  public Optional<Difference> compare(Tallies system, Tallies baseline, int figure) {
    Tallies first = system.sharedWith(baseline);
    Tallies second = baseline.sharedWith(system);
    if (resamples == 0 || first.size() < 2) {
      return Optional.empty();
    }
    ToDoubleBiFunction<double[], double[]> gap =
        (ours, theirs) -> first.figures(ours)[figure] - second.figures(theirs)[figure];
    double[] one = first.table();
    double[] other = second.table();
    List<Interval> interval =
        bootstrap(
            first.size(),
            times ->
                new double[] {
                  gap.applyAsDouble(first.sums(one, times), second.sums(other, times))
                });
    return Optional.of(
        new Difference(
            gap.applyAsDouble(first.sums(), second.sums()),
            interval.get(0),
            randomise(first, second, gap),
            first.size()));
  }

  /**
   * Swaps the two answers for each unit at random, or in every possible way if there are no more
   * ways than resamples.
   */
  private double randomise(
      Tallies first, Tallies second, ToDoubleBiFunction<double[], double[]> gap) {
    List<double[]> differences = first.differences(second);
    boolean exact = Math.pow(2, differences.size()) <= resamples;
    int trials = exact ? 1 << differences.size() : resamples;
    double[] firstSums = first.sums();
    double[] secondSums = second.sums();
    double observed = Math.abs(gap.applyAsDouble(firstSums, secondSums));
    SplittableRandom random = new SplittableRandom(seed);
    int asLarge = 0;
    for (int trial = 0; trial < trials; trial++) {
      double[] ours = firstSums.clone();
      double[] theirs = secondSums.clone();
      for (int unit = 0; unit < differences.size(); unit++) {
        if (exact ? ((trial >> unit) & 1) == 1 : random.nextBoolean()) {
          Tallies.addTo(ours, differences.get(unit), -1);
          Tallies.addTo(theirs, differences.get(unit), 1);
        }
      }
      asLarge += Math.abs(gap.applyAsDouble(ours, theirs)) >= observed - SLACK ? 1 : 0;
    }
    // The observed assignment counts as one more sample, or p could be 0.
    return exact ? (double) asLarge / trials : (asLarge + 1.0) / (trials + 1.0);
  }
}
