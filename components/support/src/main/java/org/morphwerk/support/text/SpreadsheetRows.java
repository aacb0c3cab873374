package org.morphwerk.support.text;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes rows for files that people open in a spreadsheet, and escapes cells that would be taken
 * for formulas.
 */
public final class SpreadsheetRows {
  private SpreadsheetRows() {}

  /** Returns one line. A cell that would be taken for a formula starts with an apostrophe. */
  public static String tsv(List<String> cells) {
    return cells.stream().map(SpreadsheetRows::cell).collect(Collectors.joining("\t", "", "\n"));
  }

  private static String cell(String text) {
    String line = text.replace('\t', ' ').replace('\r', ' ').replace('\n', ' ');
    String start = line.stripLeading();
    return !start.isEmpty() && "=+-@\"".indexOf(start.charAt(0)) >= 0 ? "'" + line : line;
  }

  /** Returns the text of a cell that {@link #tsv} may have written. */
  public static String text(String cell) {
    return cell.startsWith("'") && cell(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }
}
