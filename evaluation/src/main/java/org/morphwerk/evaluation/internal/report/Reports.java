package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.support.text.SpreadsheetRows;

/** Writes results for terminals and for spreadsheets. */
public final class Reports {
  private Reports() {}

  /** Writes aligned tables: the scores, then any learning curves and tests. */
  public static void table(Results results, boolean allCategories, Writer out) throws IOException {
    String name = Sheet.Cell.of(results.experiment().name()).text();
    out.write(name.isEmpty() ? "" : name + "\n\n");
    Sheets sheets = new Sheets(results);
    Set<String> notes = new LinkedHashSet<>();
    String gap = "";
    for (Sheet sheet : List.of(sheets.scores(allCategories), sheets.curves(), sheets.tests())) {
      if (!sheet.rows().isEmpty()) {
        out.write(gap + sheet.trimmed().text());
        notes.addAll(sheet.notes());
        gap = "\n";
      }
    }
    out.write(notes.isEmpty() ? "" : "\n" + String.join("\n", notes) + "\n");
  }

  public static void tsv(Results results, boolean allCategories, Writer out) throws IOException {
    new Sheets(results).scores(allCategories).tsv(out);
  }

  /**
   * Returns every report by the name of its file. A table with no rows is there too, so that none
   * of an earlier run stays in the folder.
   */
  public static Map<String, OutputFile.Content<Writer>> files(
      Results results, boolean allCategories) {
    Sheets sheets = new Sheets(results);
    Map<String, OutputFile.Content<Writer>> files = new LinkedHashMap<>();
    files.put("results.json", out -> JsonReport.write(results, out));
    files.put("results.tsv", out -> tsv(results, allCategories, out));
    files.put("wrong-words.tsv", out -> wrongWords(results, out));
    files.put("categories.tsv", out -> sheets.categories().tsv(out));
    files.put("curves.tsv", out -> sheets.curves().tsv(out));
    files.put("tests.tsv", out -> sheets.tests().tsv(out));
    files.put("results.md", out -> PaperTables.markdown(results, out));
    files.put("results.tex", out -> PaperTables.latex(results, out));
    files.put("report.html", out -> HtmlReport.write(results, out));
    return files;
  }

  private static String line(List<String> first, List<String> rest) {
    return SpreadsheetRows.tsv(Stream.concat(first.stream(), rest.stream()).toList());
  }

  /** Writes the wrong words of all runs as TSV. */
  public static void wrongWords(Results results, Writer out) throws IOException {
    out.write(line(Sheets.RUN, results.rows().get(0).outcome().wrongColumns()));
    for (Results.Row row : results.rows()) {
      for (List<String> wrong : row.outcome().wrongWords()) {
        out.write(line(Sheets.names(row), wrong));
      }
    }
  }

  /** Writes the wrong words of one system on one data set as TSV. */
  public static void wrongWords(Outcome outcome, Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(outcome.wrongColumns()));
    for (List<String> wrong : outcome.wrongWords()) {
      out.write(SpreadsheetRows.tsv(wrong));
    }
  }
}
