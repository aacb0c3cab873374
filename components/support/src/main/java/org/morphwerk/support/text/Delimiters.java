package org.morphwerk.support.text;

import java.util.List;
import java.util.regex.Pattern;

/** Detects the column separator of a table from its first lines. */
final class Delimiters {
  private static final Pattern GROUPED_NUMBER =
      Pattern.compile("(?<!\\S)\\d{1,3}(,\\d{3}){1,5}(?!\\S)");
  private static final Pattern COMMA_FIRST = Pattern.compile("[^;,]+,[^\\d;]");
  static final char NONE = '\n';

  private Delimiters() {}

  /** Guesses the separator. With {@code phrases}, a first cell may have several words. */
  static char guess(List<String> lines, boolean phrases) {
    // In "cat,cats,N;PL", or below a header with commas, a semicolon is part of a cell.
    boolean commaFirst =
        lines.stream().filter(line -> COMMA_FIRST.matcher(line).lookingAt()).count() * 2
                > lines.size()
            || (!lines.isEmpty() && lines.get(0).contains(",") && !lines.get(0).contains(";"));
    char[] candidates = (commaFirst ? "\t,;" : "\t;,").toCharArray();
    if (phrases) {
      return commonest(lines, candidates);
    }
    for (char candidate : candidates) {
      if (lines.stream().filter(line -> isParted(line, candidate)).count() * 2 >= lines.size()) {
        return candidate;
      }
    }
    return NONE;
  }

  /** Returns the first of the delimiters that the most rows have, if a fair share of them do. */
  private static char commonest(List<String> lines, char[] candidates) {
    char best = NONE;
    long most = 0;
    for (char candidate : candidates) {
      long rows = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (rows > most && (candidate == '\t' || rows * 3 >= lines.size())) {
        best = candidate;
        most = rows;
      }
    }
    return best;
  }

  private static boolean isParted(String line, char candidate) {
    if (candidate == '\t') {
      return Spaces.strip(line).indexOf('\t') > 0;
    }
    // The commas of "1,234 the" and of "dogs dog s, dogs" separate no columns.
    String text = GROUPED_NUMBER.matcher(Spaces.strip(line)).replaceAll("0");
    int at = text.indexOf(candidate);
    return at > 0 && Spaces.split(text.substring(0, at)).size() == 1;
  }
}
