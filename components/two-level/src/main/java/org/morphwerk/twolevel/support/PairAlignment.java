package org.morphwerk.twolevel.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.LexicalForm;

/** A lexical string over its surface word, from one edge to the other. */
public record PairAlignment(List<Column> columns) {
  private static final int EDIT = 100_000;
  private static final int NEVER = Integer.MAX_VALUE / 2;

  /**
   * Aligns with the fewest insertions, deletions and replacements. On a tie, vowels go with vowels,
   * the stem changes and not an affix, an insertion stands before a boundary, and edits come late.
   */
  public static PairAlignment of(LexicalForm morphs, String word, IntPredicate isVowel) {
    int[] from = morphs.lexical();
    int[] to = word.codePoints().toArray();
    int end = from.length - 1;
    int[] edit = new int[from.length];
    for (int i = 1, morph = 0; i <= end; morph += from[i++] == Column.BOUNDARY ? 1 : 0) {
      edit[i] = EDIT + (morph == morphs.prefixes().size() ? 0 : 5);
    }
    int[][] rest = new int[from.length][to.length + 1];
    Column[][] best = new Column[from.length][to.length + 1];
    for (int i = end; i > 0; i--) {
      for (int j = i == end ? to.length - 1 : to.length; j >= 0; j--) {
        boolean letter = from[i] > 0;
        int unlike =
            letter && j < to.length && isVowel.test(from[i]) != isVowel.test(to[j]) ? 10 : 0;
        int pair =
            letter && j < to.length
                ? rest[i + 1][j + 1] + (from[i] == to[j] ? 0 : edit[i] + unlike)
                : NEVER;
        int delete = i < end ? rest[i + 1][j] + (letter ? edit[i] : 0) : NEVER;
        int insert =
            j < to.length ? rest[i][j + 1] + EDIT + (from[i] == Column.BOUNDARY ? 0 : 7) : NEVER;
        rest[i][j] = Math.min(pair, Math.min(delete, insert));
        best[i][j] =
            rest[i][j] == pair
                ? new Column(from[i], to[j])
                : rest[i][j] == delete
                    ? new Column(from[i], Column.NOTHING)
                    : new Column(Column.NOTHING, to[j]);
      }
    }
    Column edge = new Column(Column.EDGE, Column.EDGE);
    List<Column> columns = new ArrayList<>(List.of(edge));
    for (int i = 1, j = 0; i < end || j < to.length; ) {
      Column column = best[i][j];
      columns.add(column);
      i += column.lexical() == Column.NOTHING ? 0 : 1;
      j += column.surface() == Column.NOTHING ? 0 : 1;
    }
    columns.add(edge);
    return new PairAlignment(columns);
  }

  /** Returns how each morph is written. What is inserted before a boundary ends its morph. */
  public List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (Column column : columns) {
      if (column.lexical() == Column.BOUNDARY) {
        pieces.add(piece.toString());
        piece.setLength(0);
      } else if (column.surface() > 0) {
        piece.appendCodePoint(column.surface());
      }
    }
    pieces.add(piece.toString());
    return pieces;
  }

  public String word() {
    return String.join("", pieces());
  }
}
