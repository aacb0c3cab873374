package org.morphwerk.terms.internal.segments;

import org.jspecify.annotations.Nullable;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.PoEntries;
import org.morphwerk.terms.internal.language.LanguagePair;

/** A segment for each message of a catalogue, or each of its plural forms, named by its line. */
final class PoSegmentReader implements SegmentReader {
  private final PoEntries entries;
  private final LanguagePair wanted;
  private PoEntries.@Nullable Entry entry;
  private int form;

  PoSegmentReader(PoEntries entries, LanguagePair wanted) {
    this.entries = entries;
    this.wanted = wanted;
  }

  @Override
  public LanguagePair languages() {
    return wanted.or(entries.languages());
  }

  @Override
  public @Nullable Segment next() {
    if (entry == null || ++form == entry.translations().size()) {
      entry = entries.next();
      form = 0;
    }
    if (entry == null) {
      return null;
    }
    return new Segment(
        entry.line() + (entry.plural().isEmpty() ? "" : "[" + form + "]"),
        entry.line(),
        entry.context(),
        form == 0 ? entry.source() : entry.plural(),
        entry.translations().get(form));
  }
}
