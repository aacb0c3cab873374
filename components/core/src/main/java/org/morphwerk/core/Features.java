package org.morphwerk.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Morphological features, written as in CoNLL-U: {@code Case=Acc,Nom|Number=Plur}. Immutable. */
public final class Features {
  /** No features. */
  public static final Features NONE = new Features(new TreeMap<>());

  // CoNLL-U sorts without regard to case: Number comes before NumType.
  private static final Comparator<String> ORDER =
      String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

  private final SortedMap<String, SortedSet<String>> values;
  private final String text;
  private final int hash;

  private Features(SortedMap<String, SortedSet<String>> values) {
    this.values = values;
    StringJoiner joined = new StringJoiner("|");
    values.forEach((name, set) -> joined.add(name + "=" + String.join(",", set)));
    this.text = joined.toString();
    hash = text.hashCode();
  }

  /**
   * Reads features in any order. The empty string and {@code _} give {@link #NONE}.
   *
   * @throws IllegalArgumentException if a part is not {@code Name=Value}
   */
  public static Features parse(String text) {
    if (text.isEmpty() || text.equals("_")) {
      return NONE;
    }
    SortedMap<String, SortedSet<String>> values = new TreeMap<>(ORDER);
    for (String part : text.split("\\|", -1)) {
      int sign = part.indexOf('=');
      List<String> given = List.of(part.substring(sign + 1).split(",", -1));
      if (sign < 1 || given.contains("")) {
        throw new IllegalArgumentException("'" + part + "' in '" + text + "' is not Name=Value");
      }
      values.computeIfAbsent(part.substring(0, sign), name -> new TreeSet<>(ORDER)).addAll(given);
    }
    return new Features(values);
  }

  /** Returns the names of the features, sorted. */
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Returns the values of a feature, sorted: none if it is absent, several if it is ambiguous. */
  public Set<String> values(String name) {
    SortedSet<String> found = values.get(name);
    return found == null ? Set.of() : Collections.unmodifiableSet(found);
  }

  /** Tells whether there are no features. */
  public boolean isEmpty() {
    return values.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Features features
        && hash == features.hash
        && text.equals(features.text);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the sorted CoNLL-U form, which is empty for no features. */
  @Override
  public String toString() {
    return text;
  }
}
