package org.example.suffixes;

import org.morphwerk.core.Features;
import org.morphwerk.core.SourceLocation;

/**
 * A line of a source: a stem such as {@code walk VERB}, or a suffix such as {@code -ed VERB
 * Tense=Past}.
 */
record SuffixEntry(String form, String pos, Features features) {
  static SuffixEntry parse(SourceLocation line) {
    String[] fields = line.excerpt().strip().split("\\s+");
    if (fields.length < 2 || fields.length > 3) {
      throw line.error("a stem or a -suffix, a part of speech and perhaps features are expected");
    }
    try {
      return new SuffixEntry(
          fields[0], fields[1], Features.parse(fields.length > 2 ? fields[2] : ""));
    } catch (IllegalArgumentException e) {
      throw line.atColumn(line.excerpt().lastIndexOf(fields[2]) + 1).error(e.getMessage());
    }
  }

  boolean isSuffix() {
    return form.startsWith("-");
  }

  @Override
  public String toString() {
    return form + " " + pos + " " + features;
  }
}
