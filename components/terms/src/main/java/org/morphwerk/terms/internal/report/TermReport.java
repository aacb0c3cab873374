package org.morphwerk.terms.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.check.Finding;
import org.morphwerk.terms.internal.language.LanguagePair;

/** Writes the segments that have terms, in one format. */
public interface TermReport {
  List<String> FORMATS = List.of("tsv", "html", "jsonl");

  void add(Segment segment, List<Finding> findings) throws IOException;

  default void finish(Tally tally) throws IOException {}

  /** Starts a report in one of the {@link #FORMATS}. */
  static TermReport start(String format, String title, LanguagePair languages, Writer out)
      throws IOException {
    return switch (format) {
      case "html" -> new HtmlTermReport(title, languages, out);
      case "jsonl" -> new JsonTermReport(out);
      default -> new TsvTermReport(out);
    };
  }
}
