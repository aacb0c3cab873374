package org.morphwerk.evaluation.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** The gold words beside a system's segmentations of them. */
public record Comparison(List<Pair> pairs, int skipped) implements Outcome {

  /** A gold word and the prediction for it. */
  record Pair(SegmentationFile.Entry gold, Segmentation predicted) {
    /**
     * Counts boundaries as Morpho Challenge 2005 does: against the alternative with the best F, on
     * a tie the higher precision, then the last.
     */
    Counts boundaries() {
      BitSet cuts = predicted.boundaries();
      Counts best = null;
      for (Segmentation alternative : gold.alternatives()) {
        BitSet shared = alternative.boundaries();
        int expected = shared.cardinality();
        shared.and(cuts);
        int hits = shared.cardinality();
        Counts counts = new Counts(hits, cuts.cardinality() - hits, expected - hits);
        if (best == null
            || counts.f() > best.f()
            || (counts.f() == best.f() && hits >= best.hits())) {
          best = counts;
        }
      }
      return requireNonNull(best);
    }
  }

  /** Pairs each gold word with its first prediction; see {@link MissingPredictions}. */
  public static Comparison of(
      SegmentationFile gold, SegmentationFile predictions, boolean skipMissing, String howToSkip) {
    List<Pair> pairs = new ArrayList<>();
    MissingPredictions missing = new MissingPredictions();
    for (SegmentationFile.Entry entry : gold.words().values()) {
      SegmentationFile.Entry predicted = predictions.words().get(entry.word());
      if (predicted == null) {
        missing.add(entry.word(), entry.place());
      } else {
        pairs.add(new Pair(entry, predicted.alternatives().get(0)));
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

  /** Pairs the gold words with a system's answers, which come in the same order. */
  static Comparison of(SegmentationFile gold, List<Segmentation> answers) {
    Iterator<Segmentation> answer = answers.iterator();
    return new Comparison(
        gold.words().values().stream().map(entry -> new Pair(entry, answer.next())).toList(), 0);
  }

  Counts boundaries() {
    return pairs.stream().map(Pair::boundaries).reduce(new Counts(0, 0, 0), Counts::plus);
  }

  @Override
  public int words() {
    return pairs.size();
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    return boundaries().score().percentages();
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("word", "predicted", "gold", "inserted", "deleted");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    for (Pair pair : pairs) {
      if (!pair.gold().alternatives().contains(pair.predicted())) {
        Counts counts = pair.boundaries();
        String gold =
            pair.gold().alternatives().stream()
                .distinct()
                .map(Segmentation::toString)
                .collect(Collectors.joining(", "));
        rows.add(
            List.of(
                pair.gold().word(),
                pair.predicted().toString(),
                gold,
                String.valueOf(counts.insertions()),
                String.valueOf(counts.deletions())));
      }
    }
    return rows;
  }
}
