package org.morphwerk.support;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.morphwerk.support.text.EditDistance;

/** Writes the message for a name that is not among the known ones. */
public final class Choices {
  private static final int FEW = 12;

  private Choices() {}

  /** Returns "unknown key 'treshold'; did you mean 'threshold'?", with the choices if few. */
  public static String unknown(String what, String given, Collection<String> known) {
    String message = "unknown " + what + " '" + given + "'";
    if (known.isEmpty()) {
      return message + "; there is none to choose from";
    }
    String nearest = Collections.min(known, Comparator.comparingInt(name -> distance(given, name)));
    String all = known.size() > FEW ? "" : String.join(", ", known);
    int distance = distance(given, nearest);
    if (distance >= Math.max(given.length(), nearest.length())) {
      // Between very short names any is near, but one may be an abbreviation.
      return known.stream()
          .filter(name -> !given.isEmpty() && name.regionMatches(true, 0, given, 0, given.length()))
          .findFirst()
          .map(name -> message + "; did you mean '" + name + "'?")
          .orElse(all.isEmpty() ? message : message + "; the choices are " + all);
    }
    return distance <= Math.max(2, nearest.length() / 3)
        ? message + "; did you mean '" + nearest + "'?"
        : message + "; the nearest is '" + nearest + "'" + (all.isEmpty() ? "" : ", of: " + all);
  }

  private static int distance(String given, String known) {
    return EditDistance.of(given.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT));
  }
}
