package org.morphwerk.terms.internal.segments;

import org.jspecify.annotations.Nullable;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.BilingualTable;
import org.morphwerk.terms.internal.language.LanguagePair;

/** A segment for each row of a table, named by its line. */
final class TableSegmentReader implements SegmentReader {
  private final BilingualTable table;
  private final LanguagePair wanted;

  TableSegmentReader(BilingualTable table, LanguagePair wanted) {
    this.table = table;
    this.wanted = wanted;
  }

  @Override
  public LanguagePair languages() {
    return wanted.or(table.languages());
  }

  @Override
  public @Nullable Segment next() {
    BilingualTable.Row row = table.next();
    if (row == null) {
      return null;
    }
    int line = row.place().line();
    return new Segment(
        String.valueOf(line),
        line,
        "",
        String.join("\n", row.sources()),
        String.join("\n", row.targets()));
  }
}
