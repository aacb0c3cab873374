package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A part of a gold standard that is scored apart.
 *
 * @param derived whether we made it, as {@code morphs=2}, rather than the gold file, as {@code NP}
 */
public record GoldCategory(String name, boolean derived, Outcome outcome) {
  /**
   * Groups items by the category that the gold file gives them, if any, and then by each derived
   * one. A derived category that holds all items tells nothing, and is left out.
   */
  public static <T> List<GoldCategory> of(
      List<T> items,
      Function<T, String> own,
      Function<T, List<String>> derived,
      Function<List<T>, Outcome> outcome) {
    Map<String, List<T>> given = new TreeMap<>();
    Map<String, List<T>> made = new TreeMap<>();
    for (T item : items) {
      given.computeIfAbsent(own.apply(item), key -> new ArrayList<>()).add(item);
      derived
          .apply(item)
          .forEach(name -> made.computeIfAbsent(name, key -> new ArrayList<>()).add(item));
    }
    given.remove("");
    made.values().removeIf(some -> some.size() == items.size());
    List<GoldCategory> categories = new ArrayList<>();
    given.forEach(
        (name, some) -> categories.add(new GoldCategory(name, false, outcome.apply(some))));
    made.forEach((name, some) -> categories.add(new GoldCategory(name, true, outcome.apply(some))));
    return categories;
  }

  /** Names a category by a count, with one category for the greatest counts. */
  static String counted(String what, int count, int most) {
    return what + "=" + Math.min(count, most) + (count >= most ? "+" : "");
  }
}
