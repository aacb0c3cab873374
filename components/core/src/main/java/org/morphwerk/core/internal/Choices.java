package org.morphwerk.core.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Words the message for a name that is not among the known ones. */
public final class Choices {
  private static final int FEW = 12;

  private Choices() {}

  /** Returns "unknown key 'treshold'; did you mean 'threshold'?", with the choices if few. */
  public static String unknown(String what, String given, Collection<String> known) {
    String message = "unknown " + what + " '" + given + "'";
    if (known.isEmpty()) {
      return message + "; none is allowed here";
    }
    String nearest = Collections.min(known, Comparator.comparingInt(name -> distance(given, name)));
    if (distance(given, nearest) <= Math.max(2, nearest.length() / 3)) {
      return message + "; did you mean '" + nearest + "'?";
    }
    return message
        + "; the nearest is '"
        + nearest
        + "'"
        + (known.size() > FEW ? "" : ", of: " + String.join(", ", known));
  }

  private static int distance(String given, String known) {
    String a = given.toLowerCase(Locale.ROOT);
    String b = known.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
