package org.morphwerk.terms;

import java.util.List;

/**
 * The counts of a check. A term counts once in each segment that has it.
 *
 * @param segments all that were read
 * @param untranslated the segments without a translation
 * @param found the terms of which the translation has a target term
 * @param missing the other terms
 * @param cautious the terms, found or missing, that were {@linkplain Finding#cautious() matched
 *     cautiously}
 */
public record CheckSummary(
    long segments, long untranslated, long found, long missing, long cautious) {
  CheckSummary plus(Segment segment, List<Finding> findings) {
    long translated = findings.stream().filter(Finding::found).count();
    return new CheckSummary(
        segments + 1,
        untranslated + (segment.target().isEmpty() ? 1 : 0),
        found + translated,
        missing + findings.size() - translated,
        cautious + findings.stream().filter(Finding::cautious).count());
  }

  /** Returns the counts in words: "2 terms in 1 segment: 1 found, 1 missing". */
  @Override
  public String toString() {
    return counted(found + missing, "term")
        + " in "
        + counted(segments, "segment")
        + (untranslated == 0 ? "" : " (" + untranslated + " untranslated)")
        + (": " + found + " found, " + missing + " missing")
        + (cautious == 0 ? "" : "; " + cautious + " matched cautiously");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
