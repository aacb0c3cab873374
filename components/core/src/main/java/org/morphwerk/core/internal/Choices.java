package org.morphwerk.core.internal;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.morphwerk.core.internal.text.EditDistance;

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
    return EditDistance.of(given.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
  }
}
