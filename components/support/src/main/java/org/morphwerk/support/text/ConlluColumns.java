package org.morphwerk.support.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;

/** Splits a line of CoNLL-U into its columns. Quotes are words here, and never enclose a cell. */
public final class ConlluColumns {
  public static final int ID = 0;
  public static final int FORM = 1;
  public static final int LEMMA = 2;
  public static final int UPOS = 3;
  public static final int XPOS = 4;
  public static final int FEATS = 5;
  public static final int HEAD = 6;
  public static final int DEPREL = 7;
  public static final int DEPS = 8;
  public static final int MISC = 9;
  public static final String BLANK = "_";

  private static final int COLUMNS = 10;
  private static final Pattern WORD_ID = Pattern.compile("\\d++\t");

  private ConlluColumns() {}

  /**
   * Returns the columns of a well-formed word line; none for a comment, a range or an empty node.
   */
  public static List<String> ofWord(String line) {
    String[] columns = WORD_ID.matcher(line).lookingAt() ? line.split("\t", -1) : new String[0];
    return columns.length == COLUMNS ? Arrays.asList(columns) : List.of();
  }

  /** Returns a list that may be changed. Spaces separate the columns of a line that has no tab. */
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
