package org.morphwerk.terms.internal.report;

import java.util.List;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.check.Finding;

/** Counts segments, and the terms in them. A term counts once in a segment. */
public final class Tally {
  private long segments;
  private long untranslated;
  private long found;
  private long missing;
  private long cautious;

  public void add(Segment segment, List<Finding> findings) {
    segments++;
    untranslated += segment.target().isEmpty() ? 1 : 0;
    for (Finding finding : findings) {
      found += finding.found() ? 1 : 0;
      missing += finding.found() ? 0 : 1;
      cautious += finding.cautious() ? 1 : 0;
    }
  }

  /** Tells whether there were segments, and no term in any of them. */
  public boolean hasNoTerms() {
    return segments > 0 && found + missing == 0;
  }

  /** Returns how many terms had none of their target terms. */
  public long missing() {
    return missing;
  }

  @Override
  public String toString() {
    return counted(found + missing, "term")
        + " in "
        + counted(segments, "segment")
        + (untranslated == 0 ? "" : " (" + untranslated + " untranslated)")
        + ": "
        + found
        + " found, "
        + missing
        + " missing"
        + (cautious == 0 ? "" : "; " + cautious + " matched cautiously");
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
