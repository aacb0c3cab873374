package org.morphwerk.terms.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.morphwerk.terms.CheckSummary;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermReportFormat;
import org.morphwerk.terms.internal.language.LanguagePair;

/** Writes the segments that have terms, in one format. */
public interface TermReport {

  void add(Segment segment, List<Finding> findings) throws IOException;

  default void finish(CheckSummary summary) throws IOException {}

  static String status(boolean found) {
    return found ? "found" : "missing";
  }

  static TermReport start(TermReportFormat format, String title, LanguagePair languages, Writer out)
      throws IOException {
    return switch (format) {
      case HTML -> new HtmlTermReport(title, languages, out);
      case JSONL -> new JsonTermReport(out);
      case TSV -> new TsvTermReport(out);
    };
  }
}
