package org.morphwerk.support.text;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Lines up text for a terminal. */
public final class Columns {
  private static final Pattern LETTER = Pattern.compile("\\X");

  private Columns() {}

  /** Returns the rows as lines, each ended, with two spaces between columns. */
  public static String align(List<List<String>> rows, String indent, IntPredicate flushRight) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(flushRight.test(column) ? padding + cell : cell + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Returns the cells that a text takes: none for an accent, two for an emoji or an ideograph. */
  public static int width(String text) {
    if (text.chars().allMatch(c -> c < 0x300)) {
      return text.length();
    }
    return LETTER
        .matcher(text)
        .results()
        .mapToInt(letter -> isWide(text.codePointAt(letter.start())) ? 2 : 1)
        .sum();
  }

  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F1E6 && c <= 0x3FFFD);
  }
}
