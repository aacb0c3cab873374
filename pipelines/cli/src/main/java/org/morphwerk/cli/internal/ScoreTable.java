package org.morphwerk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.evaluation.Scores;
import org.morphwerk.support.text.Columns;

/** Lays out scores for people. */
final class ScoreTable {
  private ScoreTable() {}

  static String of(Scores scores) {
    List<Scores.Row> rows = scores.rows(false);
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of(""), rows.get(0).figures().keySet().stream()).toList());
    for (Scores.Row row : rows) {
      lines.add(
          Stream.concat(
                  Stream.of(row.name()), row.figures().values().stream().map(Object::toString))
              .toList());
    }
    return Columns.align(lines, "", column -> column > 0);
  }
}
