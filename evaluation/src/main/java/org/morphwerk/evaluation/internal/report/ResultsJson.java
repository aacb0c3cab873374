package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.Version;
import org.morphwerk.evaluation.internal.Scoring;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.harness.Figures;
import org.morphwerk.evaluation.internal.harness.PairedTest;
import org.morphwerk.evaluation.internal.harness.Results;

/** Writes all figures, and the record of what went in. Nothing in it depends on the time. */
public final class ResultsJson {
  private ResultsJson() {}

  public static void write(Results results, Writer out) throws IOException {
    Experiment experiment = results.experiment();
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("name", experiment.name());
    all.put("morphwerk", Version.number());
    all.put("results", results.rows().stream().map(row -> row(row, experiment.metrics())).toList());
    all.put("shortfalls", results.shortfalls().stream().map(Diagnostic::message).toList());
    all.put("tests", results.pairedTests().stream().map(ResultsJson::test).toList());
    all.put("notes", new Sheets(results).scores(false).notes());
    Map<String, Object> record = new LinkedHashMap<>();
    record.put("seed", experiment.resampling().seed());
    record.put("resamples", experiment.resampling().resamples());
    record.put("java", Runtime.version().feature());
    record.put("sha256", results.checksums());
    record.put("experiment", experiment.text());
    all.put("record", record);
    Json.write(all, true, out);
    out.write('\n');
  }

  private static Map<String, Object> run(Results.Row row) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("data", row.data());
    fields.put("system", row.run().system());
    fields.put("setting", row.run().swept());
    return fields;
  }

  private static Map<String, Object> row(Results.Row row, List<Scoring> metrics) {
    Map<String, Object> fields = run(row);
    fields.putAll(scores(row.scores(), metrics, true));
    List<Scoring> parted =
        metrics.stream().filter(metric -> !row.scores().parts(metric).isEmpty()).toList();
    Map<String, Object> categories = new LinkedHashMap<>();
    for (Figures.Part part :
        parted.isEmpty() ? List.<Figures.Part>of() : row.scores().parts(parted.get(0))) {
      categories.put(part.name(), scores(part.scores(), parted, false));
    }
    fields.put("categories", categories);
    List<Object> curve = new ArrayList<>();
    row.curve()
        .forEach(
            (size, scores) -> {
              Map<String, Object> point = new LinkedHashMap<>(Map.of("training", size));
              point.putAll(scores(scores, metrics, false));
              curve.add(point);
            });
    fields.put("curve", curve);
    fields.put("parameters", row.parameters());
    if (!row.outcome().confusions().isEmpty()) {
      fields.put("confusions", row.outcome().confusions());
    }
    return fields;
  }

  /** With {@code ownParts}, the gold file's categories stand among the metrics, as chunks/NP. */
  private static Map<String, Object> scores(
      Figures scores, List<Scoring> metrics, boolean ownParts) {
    Map<String, Object> figures = new LinkedHashMap<>();
    Map<String, Object> intervals = new LinkedHashMap<>();
    for (Scoring metric : metrics) {
      figures.put(metric.label(), scores.figures(metric));
      for (Figures.Part part : ownParts ? scores.parts(metric) : List.<Figures.Part>of()) {
        if (!part.derived()) {
          figures.put(metric.label() + "/" + part.name(), part.scores().figures(metric));
        }
      }
      Map<String, Object> bounds = new LinkedHashMap<>();
      scores.intervals(metric).forEach((measure, ends) -> bounds.put(measure, Sheets.bounds(ends)));
      intervals.put(metric.label(), bounds);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("words", scores.outcome().words());
    fields.put("wrong", scores.wrong());
    fields.put("skipped", scores.outcome().skipped());
    fields.put("metrics", figures);
    fields.put("intervals", intervals);
    return fields;
  }

  private static Map<String, Object> test(PairedTest test) {
    Map<String, Object> fields = run(test.row());
    fields.put("baseline", test.baseline().label());
    fields.put("metric", test.metric().label());
    fields.put("measure", test.metric().headline());
    fields.put("difference", Scoring.rounded(test.difference().value()));
    fields.put("interval", Sheets.bounds(test.difference().interval()));
    fields.put("p", Sheets.probability(test.difference().p()));
    fields.put("p-holm", Sheets.probability(test.adjustedP()));
    fields.put("units", test.difference().units());
    return fields;
  }
}
