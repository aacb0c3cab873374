package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Splits a line into cells, which may be quoted. Each is stripped, and normalised by a given
 * function.
 */
record Cells(char delimiter, UnaryOperator<String> spelling) {
  boolean hasOpenQuote(String line) {
    for (int from = 0; from < line.length(); ) {
      int closing = closingQuote(line, from);
      int open = skipSpaces(line, from);
      // A quote that is a whole cell is a word.
      if (closing < 0
          && line.startsWith("\"", open)
          && open + 1 < line.length()
          && line.charAt(open + 1) != delimiter) {
        return true;
      }
      int to = line.indexOf(delimiter, Math.max(from, closing));
      from = to < 0 ? line.length() : to + 1;
    }
    return false;
  }

  List<String> of(String line) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= line.length(); ) {
      int closing = closingQuote(line, from);
      int to = line.indexOf(delimiter, Math.max(from, closing));
      to = to < 0 ? line.length() : to;
      String cell = Spaces.strip(line.substring(from, to));
      if (closing >= 0) {
        cell = Spaces.strip(cell.substring(1, cell.length() - 1).replace("\"\"", "\""));
      }
      cells.add(spelling.apply(cell));
      from = to + 1;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns where a quoted cell closes, or -1 if a quote here is only a character of the text. */
  private int closingQuote(String line, int from) {
    int open = skipSpaces(line, from);
    if (!line.startsWith("\"", open)) {
      return -1;
    }
    int close = line.indexOf('"', open + 1);
    while (close >= 0 && line.startsWith("\"\"", close)) {
      close = line.indexOf('"', close + 2);
    }
    if (close < 0 || line.substring(open, close).indexOf('\t') >= 0) {
      return -1;
    }
    int after = skipSpaces(line, close + 1);
    return after == line.length() || line.charAt(after) == delimiter ? close : -1;
  }

  private int skipSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) != delimiter && Spaces.isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }
}
