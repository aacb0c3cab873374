package org.morphwerk.evaluation.internal.metrics;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.Segmentation;
import org.morphwerk.evaluation.internal.Alignment;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.spi.AdditiveMetric;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Measure;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.text.EditDistance;

/** The metrics that compare the morphs of each word with its gold morphs. */
public final class MorphMetrics {
  private MorphMetrics() {}

  /** The metric of Morpho Challenge 2005. */
  public static final class Boundary extends F1Metric<Segmentation> {
    public Boundary() {
      super(Scoring.DEFAULT, Task.BOUNDARIES, MorphMetrics::boundaries);
    }
  }

  /** The metric of SIGMORPHON 2022: the right morphs are the longest common subsequence. */
  public static final class Sigmorphon extends F1Metric<Segmentation> {
    public Sigmorphon() {
      super("sigmorphon", Task.MORPHS, MorphMetrics::sequence);
    }
  }

  /** Boundary precision and recall, as means over the words of two letters or more. */
  public static final class Bpr extends AdditiveMetric<Segmentation> {
    public Bpr() {
      super("bpr", Task.BOUNDARIES, Counts.MEASURES, 3);
    }

    @Override
    public boolean applies(Answer<Segmentation> word) {
      return word.predicted().get(0).word().codePoints().count() > 1;
    }

    @Override
    public double[] count(Answer<Segmentation> word) {
      return new double[] {
        recall(word.predicted(), word.gold()), recall(word.gold(), word.predicted()), 1
      };
    }

    @Override
    public double[] figures(double[] sums) {
      return sums[2] == 0
          ? Counts.percentages(1, 1)
          : Counts.percentages(sums[0] / sums[2], sums[1] / sums[2]);
    }

    /** Returns the best share of a word's cuts that is found. */
    private static double recall(List<Segmentation> wanted, List<Segmentation> given) {
      double best = 0;
      for (Segmentation one : wanted) {
        for (Segmentation other : given) {
          Counts cuts = boundaries(one, other);
          long all = cuts.hits() + cuts.deletions();
          best = Math.max(best, all == 0 ? 1 : (double) cuts.hits() / (double) all);
        }
      }
      return best;
    }
  }

  /** The mean Levenshtein distance to the nearest gold segmentation. */
  public static final class Distance extends AdditiveMetric<Segmentation> {
    public Distance() {
      super("edit-distance", Task.MORPHS, List.of(Measure.cost("distance")), 2);
    }

    @Override
    public double[] count(Answer<Segmentation> word) {
      String best = word.predicted().get(0).toString();
      IntStream distances =
          word.gold().stream().mapToInt(one -> EditDistance.of(one.toString(), best));
      return new double[] {distances.min().orElseThrow(), 1};
    }

    @Override
    public double[] figures(double[] sums) {
      return new double[] {sums[0] / Math.max(1, sums[1])};
    }
  }

  /** Compares the cuts of the best prediction with those of the nearest gold segmentation. */
  public static Counts boundaries(Answer<Segmentation> word) {
    return boundaries(nearestByCuts(word), word.predicted().get(0));
  }

  private static Counts boundaries(Segmentation gold, Segmentation predicted) {
    BitSet cuts = predicted.boundaries();
    BitSet shared = gold.boundaries();
    int expected = shared.cardinality();
    shared.and(cuts);
    int hits = shared.cardinality();
    return new Counts(hits, cuts.cardinality() - hits, expected - hits);
  }

  /**
   * Chooses as Morpho Challenge 2005 does: the alternative with the best F, on a tie the higher
   * precision, then the last.
   */
  public static Segmentation nearestByCuts(Answer<Segmentation> word) {
    Comparator<Segmentation> better =
        Comparator.comparing(
            one -> boundaries(one, word.predicted().get(0)),
            Comparator.comparingDouble(Counts::f).thenComparingLong(Counts::hits));
    return word.gold().stream()
        .reduce((best, next) -> better.compare(next, best) >= 0 ? next : best)
        .orElseThrow();
  }

  /** Compares the morphs of the best prediction with those of the nearest gold segmentation. */
  public static Counts sequence(Answer<Segmentation> word) {
    return sequence(nearestByMorphs(word), word.predicted().get(0));
  }

  private static Counts sequence(Segmentation gold, Segmentation predicted) {
    int hits = Alignment.commonLengths(gold.morphs(), predicted.morphs())[0][0];
    return new Counts(hits, predicted.morphs().size() - hits, gold.morphs().size() - hits);
  }

  public static Segmentation nearestByMorphs(Answer<Segmentation> word) {
    return Collections.max(
        word.gold(), Comparator.comparingDouble(one -> sequence(one, word.predicted().get(0)).f()));
  }
}
