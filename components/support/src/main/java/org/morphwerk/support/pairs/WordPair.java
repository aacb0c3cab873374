package org.morphwerk.support.pairs;

/**
 * A word and one of its forms.
 *
 * @param tags what kind of form it is, or empty
 */
public record WordPair(String source, String target, String tags) {
  /** Returns the reading of the target: the source, with any tags after a plus. */
  public String reading() {
    return reading(source, tags);
  }

  public static String reading(String source, String tags) {
    return tags.isEmpty() ? source : source + "+" + tags;
  }

  @Override
  public String toString() {
    return source + " → " + target;
  }
}
