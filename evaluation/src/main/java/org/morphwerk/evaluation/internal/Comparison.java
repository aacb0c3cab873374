package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * The gold words beside a system's segmentations of them.
 *
 * @param skipped how many gold words were left out for want of a prediction
 */
public record Comparison(List<Pair> pairs, int skipped) {

  /** A gold word and the prediction for it. */
  public record Pair(SegmentationFile.Entry gold, Segmentation predicted) {}

  /**
   * Pairs each gold word with its first prediction. Skipping words inflates a score, so a missing
   * one is an error unless the user has allowed it.
   *
   * @param howToSkip names the switch that allows it, for the message
   */
  public static Comparison of(
      SegmentationFile gold, SegmentationFile predictions, boolean skipMissing, String howToSkip) {
    List<Pair> pairs = new ArrayList<>();
    List<SegmentationFile.Entry> missing = new ArrayList<>();
    for (SegmentationFile.Entry entry : gold.words().values()) {
      SegmentationFile.Entry predicted = predictions.words().get(entry.word());
      if (predicted == null) {
        missing.add(entry);
      } else {
        pairs.add(new Pair(entry, predicted.alternatives().get(0)));
      }
    }
    if (pairs.isEmpty()) {
      throw missing
          .get(0)
          .place()
          .error(
              predictions.name()
                  + " has no prediction for '"
                  + missing.get(0).word()
                  + "', nor for any other gold word");
    }
    if (!missing.isEmpty() && !skipMissing) {
      String more = missing.size() == 1 ? "" : ", nor for " + (missing.size() - 1) + " more";
      throw missing
          .get(0)
          .place()
          .error(
              predictions.name()
                  + " has no prediction for '"
                  + missing.get(0).word()
                  + "'"
                  + more
                  + "; to score only the words that it has, use "
                  + howToSkip);
    }
    return new Comparison(pairs, missing.size());
  }

  /** Pairs the gold words with a system's answers, which come in the same order. */
  static Comparison of(SegmentationFile gold, List<Segmentation> answers) {
    Iterator<Segmentation> answer = answers.iterator();
    return new Comparison(
        gold.words().values().stream().map(entry -> new Pair(entry, answer.next())).toList(), 0);
  }

  /** Returns the words whose prediction is none of the gold alternatives. */
  public List<Pair> wrong() {
    return pairs.stream()
        .filter(pair -> !pair.gold().alternatives().contains(pair.predicted()))
        .toList();
  }
}
