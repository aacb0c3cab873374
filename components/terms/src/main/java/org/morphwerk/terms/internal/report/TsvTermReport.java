package org.morphwerk.terms.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.morphwerk.support.text.SpreadsheetRows;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;

/** A row for each target term. Only a cautious match has a fifth column. */
final class TsvTermReport implements TermReport {
  private final Writer out;

  TsvTermReport(Writer out) {
    this.out = out;
  }

  @Override
  public void add(Segment segment, List<Finding> findings) throws IOException {
    for (Finding finding : findings) {
      for (Finding.Target target : finding.targets()) {
        List<String> cells =
            new ArrayList<>(
                List.of(
                    segment.id(),
                    finding.term(),
                    target.term(),
                    TermReport.status(target.found())));
        if (finding.cautious(target)) {
          cells.add("cautious");
        }
        out.write(SpreadsheetRows.tsv(cells));
      }
    }
  }
}
