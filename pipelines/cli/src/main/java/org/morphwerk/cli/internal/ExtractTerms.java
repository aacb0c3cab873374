package org.morphwerk.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.pipelines.internal.extraction.Candidate;
import org.morphwerk.pipelines.internal.extraction.TermExtractor;
import org.morphwerk.support.text.SpreadsheetRows;

/** Writes the term candidates of some texts as a table to start a glossary from. */
final class ExtractTerms {
  private static final List<String> HEADER = List.of("source", "target", "count", "score", "forms");

  private ExtractTerms() {}

  /** Hands over texts one by one: whole files, or segments. No phrase runs from one to the next. */
  @FunctionalInterface
  interface Texts {
    void forEach(Consumer<String> action);
  }

  /** Writes to a file, or to standard output for null or "-". */
  static void run(Terminal terminal, PipelineFile description, Texts texts, @Nullable Path output) {
    List<Candidate> candidates = extract(description, texts);
    if (candidates.isEmpty()) {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              "no term candidates were found; they come from NP chunks, for which the pipeline"
                  + " needs a 'phrases' component or another chunker"));
    }
    terminal.writeText(output, out -> write(candidates, out));
  }

  private static List<Candidate> extract(PipelineFile description, Texts texts) {
    try (Pipeline pipeline = description.start()) {
      TermExtractor extractor = new TermExtractor(pipeline);
      texts.forEach(extractor::add);
      return extractor.finish();
    }
  }

  private static void write(List<Candidate> candidates, Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(HEADER));
    for (Candidate candidate : candidates) {
      out.write(
          SpreadsheetRows.tsv(
              List.of(
                  candidate.term(),
                  "",
                  String.valueOf(candidate.count()),
                  String.format(Locale.ROOT, "%.2f", candidate.score()),
                  String.join(" | ", candidate.forms()))));
    }
  }
}
