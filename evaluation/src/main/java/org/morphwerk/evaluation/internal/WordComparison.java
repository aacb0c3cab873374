package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.core.Segmentation;
import org.morphwerk.evaluation.internal.metrics.Counts;
import org.morphwerk.evaluation.internal.metrics.MorphMetrics;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.segmentations.SegmentationFile;

/** Compares a system's segmentations with the gold ones. */
public record WordComparison(List<Pair> pairs, int skipped) implements Outcome {

  /**
   * A gold word and the predictions for it, best first.
   *
   * @param categories those that depend on the system, such as whether it has seen the word
   */
  public record Pair(
      SegmentationFile.Entry entry, @Override List<Segmentation> predicted, List<String> categories)
      implements Answer<Segmentation> {
    @Override
    public String input() {
      return entry.word();
    }

    @Override
    public List<Segmentation> gold() {
      return entry.alternatives();
    }

    private Segmentation best() {
      return predicted.get(0);
    }

    /** Labels and base forms have no cuts, so their morphs are compared. */
    private boolean isSpelt() {
      return gold().stream().allMatch(one -> one.word().equals(best().word()));
    }

    private List<String> alternatives() {
      return gold().stream().map(Segmentation::toString).distinct().toList();
    }
  }

  /** Pairs each gold word with its predictions; see {@link MissingPredictions}. */
  public static WordComparison of(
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
    return new WordComparison(
        pairs,
        missing.count(
            predictions.name(),
            predictions.words().keySet(),
            pairs.size(),
            skipMissing,
            howToSkip));
  }

  @Override
  public int words() {
    return pairs.size();
  }

  @Override
  public List<Pair> answers(Task<?> task) {
    return pairs;
  }

  @Override
  public List<GoldCategory> categories() {
    return GoldCategory.of(
        pairs,
        pair -> pair.entry.category(),
        pair -> {
          List<String> names = new ArrayList<>(pair.categories);
          names.add(GoldCategory.counted("morphs", pair.gold().get(0).morphs().size(), 4));
          return names;
        },
        some -> new WordComparison(some, 0));
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("word", "predicted", "gold", "inserted", "deleted");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    for (Pair pair : pairs) {
      if (pair.gold().stream().noneMatch(one -> one.morphs().equals(pair.best().morphs()))) {
        Counts counts =
            pair.isSpelt() ? MorphMetrics.boundaries(pair) : MorphMetrics.sequence(pair);
        rows.add(
            List.of(
                pair.input(),
                pair.best().toString(),
                String.join(", ", pair.alternatives()),
                String.valueOf(counts.insertions()),
                String.valueOf(counts.deletions())));
      }
    }
    return rows;
  }

  @Override
  public ErrorAnalysis review() {
    // The gold affixes must be the same for every system.
    AffixLabeller wanted = new AffixLabeller(pairs.stream().map(pair -> pair.gold().get(0)));
    AffixLabeller affixes =
        new AffixLabeller(
            pairs.stream().flatMap(pair -> Stream.of(pair.gold().get(0), pair.best())));
    ErrorAnalysis review = new ErrorAnalysis();
    for (Pair pair : pairs) {
      List<Alignment.Piece> predicted = affixes.of(pair.best());
      List<String> alternatives = pair.alternatives();
      review.add(
          pair.input(),
          alternatives.size() > 1 ? "gold: " + String.join(", ", alternatives) : "",
          pair.isSpelt()
              ? Alignment.byEdges(wanted.of(MorphMetrics.nearestByCuts(pair)), predicted)
              : Alignment.byText(wanted.of(MorphMetrics.nearestByMorphs(pair)), predicted));
    }
    return review;
  }
}
