package org.morphwerk.terms.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.check.Finding;
import org.morphwerk.terms.internal.language.LanguagePair;

/** Takes the segments that have terms. */
public interface Report {
  List<String> FORMATS = List.of("tsv", "html", "jsonl");

  void add(Segment segment, List<Finding> findings) throws IOException;

  default void finish(Tally tally) throws IOException {}

  /** Starts a report in one of the {@link #FORMATS}. */
  static Report start(String format, String title, LanguagePair languages, Writer out)
      throws IOException {
    return switch (format) {
      case "html" -> new HtmlReport(title, languages, out);
      case "jsonl" -> new JsonReport(out);
      default -> new TsvReport(out);
    };
  }
}
