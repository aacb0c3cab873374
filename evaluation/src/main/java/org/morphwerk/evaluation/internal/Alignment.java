package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.List;

/** Lines up the pieces of a gold answer with those of a prediction. */
public final class Alignment {
  private Alignment() {}

  /**
   * A morph, a chunk or a reading.
   *
   * @param label what it is counted as, such as {@code -ed} or {@code NP}; empty for a root
   * @param length in letters or words
   */
  public record Piece(String text, String label, int length) {}

  /** One piece that both sides have, or a stretch in which they differ. */
  public record Column(List<Piece> gold, List<Piece> predicted) {
    public boolean agrees() {
      return gold.size() == 1
          && predicted.size() == 1
          && gold.get(0).text.equals(predicted.get(0).text);
    }
  }

  /** Lines up two ways to cut the same letters or words: a column ends where both have an edge. */
  static List<Column> byEdges(List<Piece> gold, List<Piece> predicted) {
    List<Column> columns = new ArrayList<>();
    int wanted = 0;
    int given = 0;
    while (wanted < gold.size()) {
      int wantedFrom = wanted;
      int givenFrom = given;
      int ahead = 0;
      do {
        ahead += ahead <= 0 ? gold.get(wanted++).length : -predicted.get(given++).length;
      } while (ahead != 0);
      columns.add(
          new Column(gold.subList(wantedFrom, wanted), predicted.subList(givenFrom, given)));
    }
    return columns;
  }

  /** Returns the length of the longest common subsequence from each two positions onwards. */
  public static int[][] commonLengths(List<String> gold, List<String> predicted) {
    int[][] common = new int[gold.size() + 1][predicted.size() + 1];
    for (int i = gold.size() - 1; i >= 0; i--) {
      for (int j = predicted.size() - 1; j >= 0; j--) {
        common[i][j] =
            gold.get(i).equals(predicted.get(j))
                ? common[i + 1][j + 1] + 1
                : Math.max(common[i + 1][j], common[i][j + 1]);
      }
    }
    return common;
  }

  /** Aligns pieces that need not spell the same text, along their longest common subsequence. */
  static List<Column> byText(List<Piece> gold, List<Piece> predicted) {
    int[][] common =
        commonLengths(
            gold.stream().map(Piece::text).toList(), predicted.stream().map(Piece::text).toList());
    List<Column> columns = new ArrayList<>();
    int wantedFrom = 0;
    int givenFrom = 0;
    for (int i = 0, j = 0; i < gold.size() && j < predicted.size(); ) {
      if (gold.get(i).text.equals(predicted.get(j).text)) {
        columns.add(new Column(gold.subList(wantedFrom, i), predicted.subList(givenFrom, j)));
        columns.add(new Column(List.of(gold.get(i++)), List.of(predicted.get(j++))));
        wantedFrom = i;
        givenFrom = j;
      } else if (common[i + 1][j] >= common[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
    columns.add(
        new Column(
            gold.subList(wantedFrom, gold.size()), predicted.subList(givenFrom, predicted.size())));
    columns.removeIf(column -> column.gold.isEmpty() && column.predicted.isEmpty());
    return columns;
  }
}
