package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.text.Columns;
import org.morphwerk.support.text.SpreadsheetRows;

/**
 * A table of results, before it takes the form of text, TSV, HTML, Markdown or LaTeX.
 *
 * @param names how many columns at the left hold text; the others hold figures
 * @param notes sentences that say how to read it
 */
public record Sheet(List<String> header, int names, List<List<Cell>> rows, List<String> notes) {
  /** A name or a figure. A marked figure differs significantly from the baseline's. */
  record Cell(String text, boolean best, boolean marked) {
    Cell {
      text = text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
    }

    static Cell of(@Nullable Object value) {
      return new Cell(Objects.toString(value, ""), false, false);
    }
  }

  /** Joins runs of values into a row. */
  static List<Cell> row(List<?>... parts) {
    return Arrays.stream(parts)
        .flatMap(List::stream)
        .map(value -> value instanceof Cell cell ? cell : Cell.of(value))
        .toList();
  }

  static List<String> texts(List<Cell> row) {
    return row.stream().map(Cell::text).toList();
  }

  /** Leaves out the empty columns. */
  Sheet trimmed() {
    return keeping(
        column -> {
          String blank = header.get(column).equals("skipped") ? "0?" : "";
          return rows.stream().anyMatch(row -> !row.get(column).text.matches(blank));
        });
  }

  Sheet without(String... columns) {
    return keeping(column -> !List.of(columns).contains(header.get(column)));
  }

  private Sheet keeping(IntPredicate wanted) {
    List<Integer> kept = IntStream.range(0, header.size()).filter(wanted).boxed().toList();
    return new Sheet(
        kept.stream().map(header::get).toList(),
        (int) kept.stream().filter(column -> column < names).count(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
        notes);
  }

  String text() {
    List<List<String>> lines = new ArrayList<>(List.of(header));
    rows.forEach(row -> lines.add(texts(row)));
    return Columns.align(lines, "", column -> column >= names);
  }

  /** Only the names are guarded against spreadsheets: a negative figure must stay a number. */
  public void tsv(Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(header));
    for (List<Cell> row : rows) {
      List<String> cells = texts(row);
      String guarded = SpreadsheetRows.tsv(cells.subList(0, names));
      out.write(
          guarded.replace('\n', '\t')
              + String.join("\t", cells.subList(names, cells.size()))
              + "\n");
    }
  }
}
