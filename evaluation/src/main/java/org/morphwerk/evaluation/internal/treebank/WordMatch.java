package org.morphwerk.evaluation.internal.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.evaluation.internal.Alignment;
import org.morphwerk.evaluation.spi.Answer;

/**
 * A gold word and its predicted partner, or a word of one side alone.
 *
 * @param unit names the gold sentence that it lies in
 * @param line that of the gold word, or of the one before
 * @param familiarity whether the training data has it, as a category; empty if that is not known
 */
record WordMatch(
    @Override List<Analysis> gold,
    @Override List<Analysis> predicted,
    @Override String unit,
    int line,
    String familiarity)
    implements Answer<Analysis> {
  Analysis word() {
    return (gold.isEmpty() ? predicted : gold).get(0);
  }

  @Override
  public String input() {
    return word().form();
  }

  boolean isPaired() {
    return !gold.isEmpty() && !predicted.isEmpty();
  }

  /** Returns the columns in which two paired words differ. */
  List<TagColumn> faults() {
    return Stream.of(TagColumn.values())
        .filter(column -> isPaired() && !column.agrees(gold.get(0), predicted.get(0)))
        .toList();
  }

  /** Lines up the part of speech, and whatever else is wrong. */
  List<Alignment.Column> columns() {
    return Stream.concat(Stream.of(TagColumn.UPOS), faults().stream())
        .distinct()
        .map(
            column ->
                new Alignment.Column(
                    pieces(gold, predicted, column), pieces(predicted, gold, column)))
        .toList();
  }

  /** Of a word's features, only those are shown that the other side lacks. */
  private static List<Alignment.Piece> pieces(
      List<Analysis> side, List<Analysis> other, TagColumn column) {
    if (side.isEmpty()) {
      return List.of();
    }
    String text = column.of(side.get(0));
    if (column == TagColumn.UFEATS) {
      List<String> own = new ArrayList<>(List.of(text.split("\\|", -1)));
      own.removeAll(List.of(column.of(other.get(0)).split("\\|", -1)));
      text = String.join("|", own);
    }
    return List.of(new Alignment.Piece(text, column == TagColumn.UPOS ? text : "", 1));
  }
}
