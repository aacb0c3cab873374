package org.morphwerk.evaluation.internal.report;

import static org.morphwerk.support.text.Html.escape;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.Version;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.Sheet.Cell;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.text.Html;

/**
 * Writes one page that needs no other file. Its tables and plots are there without its script,
 * which sorts, chooses and lists the errors.
 */
public final class ResultsPage {
  private final Results results;
  private final Experiment experiment;
  private final Writer out;

  private ResultsPage(Results results, Writer out) {
    this.results = results;
    this.experiment = results.experiment();
    this.out = out;
  }

  public static void write(Results results, Writer out) throws IOException {
    new ResultsPage(results, out).page();
  }

  private void page() throws IOException {
    String title = experiment.name().isEmpty() ? "Evaluation" : experiment.name();
    out.write(
        Html.head(
            title,
            Html.resource(ResultsPage.class, "report.css"),
            Html.resource(ResultsPage.class, "report.js")));
    out.write("<body>\n<h1><bdi>" + escape(title) + "</bdi></h1>\n<nav>");
    for (String part : List.of("Results", "Details", "Errors", "Record")) {
      out.write("<a href=\"#" + part.toLowerCase(Locale.ROOT) + "\">" + part + "</a>");
    }
    out.write("</nav>\n<main>\n<section id=\"results\">\n<h2>Results</h2>\n");
    for (Diagnostic shortfall : results.shortfalls()) {
      out.write("<p class=\"shortfall\">" + escape(shortfall.message()) + "</p>\n");
    }
    for (Scoring metric : experiment.metrics()) {
      table(metric.label(), new Sheets(results, results.rows(), List.of(metric)).summary());
    }
    out.write("</section>\n<div>\n<div id=\"choice\" class=\"controls\" hidden>");
    choice("data", "Data set", experiment.data().stream().map(Experiment.DataSet::name).toList());
    choice("metric", "Metric", experiment.metrics().stream().map(Scoring::label).toList());
    out.write("</div>\n<section id=\"details\">\n");
    for (Experiment.DataSet set : experiment.data()) {
      for (Scoring metric : experiment.metrics()) {
        details(set.name(), metric);
      }
    }
    out.write("</section>\n");
    errors();
    out.write("</div>\n");
    record();
    out.write("</main>\n<script type=\"application/json\" id=\"error-data\">");
    out.write(ErrorData.json(results));
    out.write("</script>\n</body>\n</html>\n");
  }

  private void choice(String id, String label, List<String> options) throws IOException {
    out.write("<label>" + label + " <select id=\"" + id + "\">");
    for (String option : options) {
      out.write("<option value=\"" + escape(option) + "\">" + escape(option) + "</option>");
    }
    out.write("</select></label>");
  }

  private void details(String data, Scoring metric) throws IOException {
    List<Results.Row> rows = results.rows(data);
    out.write(
        "<div data-set=\"" + escape(data) + "\" data-metric=\"" + escape(metric.label()) + "\">\n");
    out.write(
        "<h2>Details: " + escape(metric.label()) + " on <bdi>" + escape(data) + "</bdi></h2>\n");
    out.write("<div class=\"figures\">\n" + new Plots(rows, metric).figures() + "</div>\n");
    if (rows.get(0).scores().interval(metric).isPresent()) {
      out.write(
          "<p class=\"note\">Bars are 95% intervals. Point at a mark to see its figures.</p>\n");
    }
    Sheets sheets = new Sheets(results, rows, List.of(metric));
    table("Paired tests", sheets.tests().trimmed().without("data", "metric"));
    table("Learning curves", sheets.curves().trimmed().without("data", "metric"));
    table("By category", sheets.categories().trimmed().without("data", "metric"));
    if (metric.task() == Task.WORDS) {
      for (Results.Row row : rows) {
        table("Confusion table: " + row.run().label(), ConfusionTable.of(row.outcome()));
      }
    }
    if (metric.label().equals(Scoring.DEFAULT)
        && rows.get(0).scores().parts(metric).stream()
            .anyMatch(part -> part.name().equals("morphs=1"))) {
      out.write(
          "<p class=\"note\">Words of one morph have no cut to find, so their count of wrong words"
              + " says more than F.</p>\n");
    }
    out.write("</div>\n");
  }

  private void table(String title, Sheet sheet) throws IOException {
    if (sheet.rows().isEmpty()) {
      return;
    }
    out.write(
        "<h3>"
            + escape(title)
            + "</h3>\n<div class=\"scroll\" tabindex=\"0\"><table>\n<thead><tr>");
    for (int column = 0; column < sheet.header().size(); column++) {
      out.write(column < sheet.names() ? "<th scope=\"col\">" : "<th scope=\"col\" class=\"n\">");
      out.write(escape(sheet.header().get(column)) + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (List<Cell> row : sheet.rows()) {
      out.write("<tr>");
      for (int column = 0; column < row.size(); column++) {
        Cell cell = row.get(column);
        String style = (cell.best() ? " best" : "") + (cell.marked() ? " marked" : "");
        out.write(column < sheet.names() ? "<td dir=\"auto\">" : "<td class=\"n" + style + "\">");
        out.write(escape(cell.text()) + "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody></table></div>\n");
    if (!sheet.notes().isEmpty()) {
      out.write("<p class=\"note\">" + escape(String.join(" ", sheet.notes())) + "</p>\n");
    }
  }

  private void errors() throws IOException {
    String labels =
        switch (experiment.gold()) {
          case SEGMENTATIONS, PAIRS -> "Affixes";
          case READINGS, TREEBANKS -> "Tags";
          case CHUNKS -> "Types of chunk";
        };
    out.write(Html.resource(ResultsPage.class, "errors.html").replace("LABELS", labels));
  }

  private void record() throws IOException {
    out.write("<section id=\"record\">\n<h2>Record</h2>\n<p>Morphwerk " + escape(Version.number()));
    out.write(
        " on Java " + Runtime.version().feature() + ", seed " + experiment.resampling().seed());
    out.write(", " + experiment.resampling().resamples() + " resamples.</p>\n");
    List<List<Cell>> inputs = new ArrayList<>();
    results.checksums().forEach((name, sum) -> inputs.add(Sheet.row(List.of(name, sum))));
    table("Inputs", new Sheet(List.of("input", "SHA-256"), 2, inputs, List.of()));
    List<List<Cell>> parameters = new ArrayList<>();
    for (Results.Row row : results.rows()) {
      String text =
          row.parameters().entrySet().stream()
              .map(one -> one.getKey() + "=" + one.getValue())
              .collect(Collectors.joining("; "));
      if (!text.isEmpty()) {
        parameters.add(Sheet.row(List.of(row.data(), row.run().label(), text)));
      }
    }
    table(
        "Parameters", new Sheet(List.of("data", "system", "parameters"), 3, parameters, List.of()));
    out.write("<h3>Experiment file</h3>\n<pre>");
    out.write(experiment.text().lines().map(Html::escape).collect(Collectors.joining("\n")));
    out.write("</pre>\n</section>\n");
  }
}
