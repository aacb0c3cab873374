package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.morphwerk.core.SourceLocation;

/** Cuts a line of CoNLL-U into its columns. Quotes are words here, and never enclose a cell. */
public final class ConlluColumns {
  private static final int COLUMNS = 10;

  private ConlluColumns() {}

  /** Returns a list that may be changed. Spaces part the columns of a line that has no tab. */
  public static List<String> of(SourceLocation place) {
    String line = place.excerpt();
    List<String> columns =
        new ArrayList<>(
            line.indexOf('\t') < 0
                ? Spaces.split(line)
                : Arrays.stream(line.split("\t", -1)).map(Spaces::strip).toList());
    while (columns.size() > COLUMNS && columns.get(columns.size() - 1).isEmpty()) {
      columns.remove(columns.size() - 1);
    }
    if (columns.size() != COLUMNS) {
      throw place.error(
          "a line of CoNLL-U has "
              + COLUMNS
              + " columns with tabs between them, and this has "
              + columns.size());
    }
    return columns;
  }
}
