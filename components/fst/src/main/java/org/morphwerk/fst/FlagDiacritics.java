package org.morphwerk.fst;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.support.Numbering;

/**
 * The flag diacritics among a table's symbols, such as {@code @U.Case.Nom@}. A path keeps a value
 * for each feature: 0 if it is unset, a value's number, or that number negated for "anything but".
 */
public final class FlagDiacritics {
  /** What {@link #apply} returns if the flag blocks the path. */
  public static final int BLOCKED = Integer.MIN_VALUE;

  private static final Pattern FLAG = Pattern.compile("@([PNRDCU])\\.([^.@]+)(?:\\.([^@]+))?@");

  private final char[] operators;
  private final int[] features;
  private final int[] values;
  private final int featureCount;

  public FlagDiacritics(Symbols symbols) {
    operators = new char[symbols.size()];
    features = new int[symbols.size()];
    values = new int[symbols.size()];
    Numbering<String> featureNumbers = new Numbering<>();
    Numbering<String> valueNumbers = new Numbering<>();
    for (int symbol = 0; symbol < symbols.size(); symbol++) {
      Matcher parts = symbols.isFlag(symbol) ? FLAG.matcher(symbols.text(symbol)) : null;
      if (parts != null && parts.matches()) {
        operators[symbol] = parts.group(1).charAt(0);
        features[symbol] = featureNumbers.of(parts.group(2));
        values[symbol] = parts.group(3) == null ? 0 : valueNumbers.of(parts.group(3)) + 1;
      }
    }
    featureCount = featureNumbers.values().size();
  }

  public static boolean isFlag(String text) {
    return text.startsWith("@") && FLAG.matcher(text).matches();
  }

  /** Returns the values at the start of a path. */
  public int[] unset() {
    return new int[Math.max(1, featureCount)];
  }

  public int feature(int flag) {
    return features[flag];
  }

  /** Returns the value that its feature has after a flag, or {@link #BLOCKED}. */
  public int apply(int flag, int current) {
    int value = values[flag];
    return switch (operators[flag]) {
      case 'P' -> value;
      case 'N' -> -value;
      case 'C' -> 0;
      case 'R' -> (value == 0 ? current != 0 : current == value) ? current : BLOCKED;
      case 'D' -> (value == 0 ? current == 0 : current != value) ? current : BLOCKED;
      case 'U' ->
          current == 0 || current == value || (current < 0 && current != -value) ? value : BLOCKED;
      default -> current;
    };
  }
}
