package org.morphwerk.evaluation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.PaperTables;
import org.morphwerk.evaluation.internal.report.ResultsJson;
import org.morphwerk.evaluation.internal.report.ResultsPage;
import org.morphwerk.evaluation.internal.report.Sheets;

/**
 * The results of an experiment. Figures are computed on demand, so use it from one thread at a
 * time.
 */
public final class Evaluation {
  private final Results results;
  private final boolean byType;

  /**
   * The scores of one system on one data set.
   *
   * @param setting the values of the parameters that the system's sweep varies
   */
  public record Row(String data, String system, Map<String, String> setting, Scores scores) {}

  /** The reports that can be written. */
  public enum Report {
    /** Every figure with its interval, and the record of what went in. */
    JSON("results.json"),
    /** A line for each data set, run and metric. */
    TSV("results.tsv"),
    /** Every error, as TSV. */
    WRONG_WORDS("wrong-words.tsv"),
    /** The scores by category, as TSV. */
    CATEGORIES("categories.tsv"),
    /** The learning curves, as TSV. */
    CURVES("curves.tsv"),
    /** The paired significance tests, as TSV. */
    TESTS("tests.tsv"),
    /** Tables for papers, in Markdown. */
    MARKDOWN("results.md"),
    /** Tables for papers, in LaTeX. */
    LATEX("results.tex"),
    /** One page with tables, plots and errors. */
    HTML("report.html"),
    /** Aligned tables for a terminal. */
    TABLE("results.txt");

    private final String fileName;

    Report(String fileName) {
      this.fileName = fileName;
    }

    /** Returns the usual name of its file. */
    public String fileName() {
      return fileName;
    }
  }

  Evaluation(Results results, boolean byType) {
    this.results = results;
    this.byType = byType;
  }

  /** Returns a row for each data set and each setting of each system, in the order of the file. */
  public List<Row> rows() {
    List<Scoring> metrics = results.experiment().metrics();
    return results.rows().stream()
        .map(
            row ->
                new Row(
                    row.data(),
                    row.run().system(),
                    Collections.unmodifiableMap(row.run().swept()),
                    new Scores(metrics, row.scores())))
        .toList();
  }

  /** Returns an error for each figure that is worse than the experiment's {@code expect} allows. */
  public List<Diagnostic> shortfalls() {
    return results.shortfalls();
  }

  /** Returns the files that the experiment names, which a report should not overwrite. */
  public Set<Path> inputs() {
    return Collections.unmodifiableSet(results.experiment().inputs().paths());
  }

  /** Writes a report. It does not close the writer. */
  public void write(Report report, Writer out) throws IOException {
    Sheets sheets = new Sheets(results);
    switch (report) {
      case JSON -> ResultsJson.write(results, out);
      case TSV -> sheets.scores(byType).tsv(out);
      case WRONG_WORDS -> sheets.writeWrongWords(out);
      case CATEGORIES -> sheets.categories().tsv(out);
      case CURVES -> sheets.curves().tsv(out);
      case TESTS -> sheets.tests().tsv(out);
      case MARKDOWN -> PaperTables.markdown(results, out);
      case LATEX -> PaperTables.latex(results, out);
      case HTML -> ResultsPage.write(results, out);
      case TABLE -> sheets.writeText(byType, out);
    }
  }
}
