package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.morphwerk.core.Segmentation;
import org.morphwerk.evaluation.internal.statistics.Tallies;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.EditDistance;

/** The gold words beside a system's segmentations of them. */
public record Comparison(List<Pair> pairs, int skipped) implements Outcome {

  /**
   * A gold word and the predictions for it, best first.
   *
   * @param categories those that depend on the system, such as whether it has seen the word
   */
  public record Pair(SegmentationFile.Entry gold, List<Segmentation> all, List<String> categories) {
    Segmentation predicted() {
      return all.get(0);
    }

    Counts sequence() {
      return MorphMetrics.sequence(nearestByMorphs(), predicted());
    }

    int distance() {
      return gold.alternatives().stream()
          .mapToInt(one -> EditDistance.of(one.toString(), predicted().toString()))
          .min()
          .orElseThrow();
    }

    Counts boundaries() {
      return boundaries(nearestByCuts());
    }

    private Counts boundaries(Segmentation alternative) {
      BitSet cuts = predicted().boundaries();
      BitSet shared = alternative.boundaries();
      int expected = shared.cardinality();
      shared.and(cuts);
      int hits = shared.cardinality();
      return new Counts(hits, cuts.cardinality() - hits, expected - hits);
    }

    /**
     * Chooses as Morpho Challenge 2005 does: the alternative with the best F, on a tie the higher
     * precision, then the last.
     */
    private Segmentation nearestByCuts() {
      Comparator<Segmentation> better =
          Comparator.comparing(
              this::boundaries,
              Comparator.comparingDouble(Counts::f).thenComparingLong(Counts::hits));
      return gold.alternatives().stream()
          .reduce((best, next) -> better.compare(next, best) >= 0 ? next : best)
          .orElseThrow();
    }

    private Segmentation nearestByMorphs() {
      return Collections.max(
          gold.alternatives(),
          Comparator.comparingDouble(one -> MorphMetrics.sequence(one, predicted()).f()));
    }

    /** Labels and base forms have no cuts, so their morphs are compared. */
    private boolean isSpelt() {
      return gold.alternatives().stream().allMatch(one -> one.word().equals(predicted().word()));
    }

    private List<String> alternatives() {
      return gold.alternatives().stream().map(Segmentation::toString).distinct().toList();
    }
  }

  /** Pairs each gold word with its predictions; see {@link MissingPredictions}. */
  public static Comparison of(
      SegmentationFile gold, SegmentationFile predictions, boolean skipMissing, String howToSkip) {
    List<Pair> pairs = new ArrayList<>();
    MissingPredictions missing = new MissingPredictions();
    for (SegmentationFile.Entry entry : gold.words().values()) {
      SegmentationFile.Entry predicted = predictions.words().get(entry.word());
      if (predicted == null) {
        missing.add(entry.word(), entry.place());
      } else {
        pairs.add(new Pair(entry, predicted.alternatives(), List.of()));
      }
    }
    return new Comparison(
        pairs,
        missing.count(
            predictions.name(),
            predictions.words().keySet(),
            pairs.size(),
            skipMissing,
            howToSkip));
  }

  Counts boundaries() {
    return pairs.stream().map(Pair::boundaries).reduce(new Counts(0, 0, 0), Counts::plus);
  }

  @Override
  public int words() {
    return pairs.size();
  }

  @Override
  public Tallies tallies(Metric metric) {
    if (metric == Metric.BPR) {
      return boundaryShares();
    }
    if (metric == Metric.EDIT_DISTANCE) {
      Tallies distances = new Tallies(2, sums -> new double[] {sums[0] / sums[1]});
      pairs.forEach(pair -> distances.add(pair.gold.word(), pair.distance(), 1));
      return distances;
    }
    Tallies tallies = Counts.tallies();
    for (Pair pair : pairs) {
      Counts counts = metric == Metric.SIGMORPHON ? pair.sequence() : pair.boundaries();
      counts.addTo(tallies, pair.gold.word());
    }
    return tallies;
  }

  /** BPR takes the mean over words of two letters or more. */
  private Tallies boundaryShares() {
    Tallies tallies =
        new Tallies(
            3,
            sums ->
                (sums[2] == 0 ? new Score(1, 1) : new Score(sums[0] / sums[2], sums[1] / sums[2]))
                    .percentages());
    for (Pair pair : pairs) {
      if (pair.predicted().word().codePoints().count() > 1) {
        tallies.add(
            pair.gold.word(),
            MorphMetrics.boundaryRecall(pair.all, pair.gold.alternatives()),
            MorphMetrics.boundaryRecall(pair.gold.alternatives(), pair.all),
            1);
      }
    }
    return tallies;
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    return switch (metric) {
      case COMMA_B0 -> bothWays((wanted, given) -> MorphemeMetrics.comma(wanted, given, false));
      case COMMA_B1 -> bothWays((wanted, given) -> MorphemeMetrics.comma(wanted, given, true));
      case EMMA_2 -> bothWays(MorphemeMetrics::emma);
      case WORD_PAIRS -> bothWays(MorphemeMetrics::wordPairs);
      default -> Outcome.super.figures(metric);
    };
  }

  private List<BigDecimal> bothWays(
      ToDoubleBiFunction<List<List<Segmentation>>, List<List<Segmentation>>> recall) {
    List<List<Segmentation>> gold = pairs.stream().map(pair -> pair.gold.alternatives()).toList();
    List<List<Segmentation>> predicted = pairs.stream().map(Pair::all).toList();
    return Score.rounded(
        new Score(recall.applyAsDouble(predicted, gold), recall.applyAsDouble(gold, predicted))
            .percentages());
  }

  @Override
  public List<Category> categories() {
    return Category.of(
        pairs,
        pair -> pair.gold.category(),
        pair -> {
          List<String> names = new ArrayList<>(pair.categories);
          names.add(Category.counted("morphs", pair.gold.alternatives().get(0).morphs().size(), 4));
          return names;
        },
        some -> new Comparison(some, 0));
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("word", "predicted", "gold", "inserted", "deleted");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.gold().alternatives().stream()
          .noneMatch(one -> one.morphs().equals(pair.predicted().morphs()))) {
        Counts counts = pair.isSpelt() ? pair.boundaries() : pair.sequence();
        rows.add(
            List.of(
                pair.gold().word(),
                pair.predicted().toString(),
                String.join(", ", pair.alternatives()),
                String.valueOf(counts.insertions()),
                String.valueOf(counts.deletions())));
      }
    }
    return rows;
  }

  @Override
  public Review review() {
    // The gold affixes must be the same for every system.
    Affixes wanted = new Affixes(pairs.stream().map(pair -> pair.gold.alternatives().get(0)));
    Affixes affixes =
        new Affixes(
            pairs.stream()
                .flatMap(pair -> Stream.of(pair.gold.alternatives().get(0), pair.predicted())));
    Review review = new Review();
    for (Pair pair : pairs) {
      List<Alignment.Piece> predicted = affixes.of(pair.predicted());
      List<String> alternatives = pair.alternatives();
      review.add(
          pair.gold.word(),
          alternatives.size() > 1 ? "gold: " + String.join(", ", alternatives) : "",
          pair.isSpelt()
              ? Alignment.byEdges(wanted.of(pair.nearestByCuts()), predicted)
              : Alignment.byText(wanted.of(pair.nearestByMorphs()), predicted));
    }
    return review;
  }
}
