package org.morphwerk.evaluation.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.internal.Version;
import org.morphwerk.core.internal.text.Columns;
import org.morphwerk.core.internal.text.SpreadsheetRows;

/** Writes results for people, for spreadsheets and for programs. */
public final class Reports {
  private static final List<String> COLUMNS =
      List.of(
          "data",
          "system",
          "setting",
          "metric",
          "precision",
          "recall",
          "f",
          "words",
          "wrong",
          "skipped");
  private static final int SETTING = 2;
  private static final int FIRST_NUMBER = 4;
  private static final List<String> WRONG_COLUMNS =
      List.of("word", "predicted", "gold", "inserted", "deleted");

  private Reports() {}

  private static List<List<String>> cells(Results results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(COLUMNS));
    for (Results.Row row : results.rows()) {
      Comparison comparison = row.comparison();
      row.scores()
          .forEach(
              (metric, score) -> {
                List<String> cells =
                    new ArrayList<>(
                        List.of(
                            row.data(), row.run().system(), row.run().setting(), metric.label()));
                score.percentages().forEach(figure -> cells.add(figure.toString()));
                IntStream.of(
                        comparison.pairs().size(), comparison.wrong().size(), comparison.skipped())
                    .forEach(count -> cells.add(String.valueOf(count)));
                rows.add(cells);
              });
    }
    return rows;
  }

  /** Writes an aligned table, without the columns that have nothing to say. */
  public static void table(Results results, Writer out) throws IOException {
    List<List<String>> rows = cells(results);
    if (results.rows().stream().allMatch(row -> row.comparison().skipped() == 0)) {
      rows.forEach(row -> row.remove(COLUMNS.size() - 1));
    }
    boolean swept = results.rows().stream().anyMatch(row -> !row.run().swept().isEmpty());
    if (!swept) {
      rows.forEach(row -> row.remove(SETTING));
    }
    String name = results.experiment().name();
    out.write(name.isEmpty() ? "" : name + "\n\n");
    out.write(
        Columns.align(rows, "", column -> column >= (swept ? FIRST_NUMBER : FIRST_NUMBER - 1)));
  }

  public static void tsv(Results results, Writer out) throws IOException {
    for (List<String> row : cells(results)) {
      out.write(SpreadsheetRows.tsv(row));
    }
  }

  public static void json(Results results, Writer out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("name", results.experiment().name());
      json.writeStringField("morphwerk", Version.number());
      json.writeArrayFieldStart("results");
      for (Results.Row row : results.rows()) {
        json(row, json);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("shortfalls");
      for (Diagnostic shortfall : results.shortfalls()) {
        json.writeString(shortfall.message());
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void json(Results.Row row, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("data", row.data());
    json.writeStringField("system", row.run().system());
    json.writeObjectFieldStart("setting");
    for (Map.Entry<String, String> parameter : row.run().swept().entrySet()) {
      json.writeStringField(parameter.getKey(), parameter.getValue());
    }
    json.writeEndObject();
    json.writeNumberField("words", row.comparison().pairs().size());
    json.writeNumberField("wrong", row.comparison().wrong().size());
    json.writeNumberField("skipped", row.comparison().skipped());
    json.writeObjectFieldStart("metrics");
    for (Map.Entry<Metric, Score> score : row.scores().entrySet()) {
      json.writeObjectFieldStart(score.getKey().label());
      for (int i = 0; i < Score.MEASURES.size(); i++) {
        json.writeNumberField(Score.MEASURES.get(i), score.getValue().percentages().get(i));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Writes the wrong words of all runs as TSV. */
  public static void wrongWords(Results results, Writer out) throws IOException {
    out.write(
        SpreadsheetRows.tsv(
            Stream.concat(COLUMNS.stream().limit(SETTING + 1), WRONG_COLUMNS.stream()).toList()));
    for (Results.Row row : results.rows()) {
      wrongWords(
          List.of(row.data(), row.run().system(), row.run().setting()), row.comparison(), out);
    }
  }

  /** Writes the wrong words of one comparison as TSV. */
  public static void wrongWords(Comparison comparison, Writer out) throws IOException {
    out.write(SpreadsheetRows.tsv(WRONG_COLUMNS));
    wrongWords(List.of(), comparison, out);
  }

  private static void wrongWords(List<String> start, Comparison comparison, Writer out)
      throws IOException {
    for (Comparison.Pair pair : comparison.wrong()) {
      BoundaryCounts counts = BoundaryCounts.of(pair);
      String gold =
          pair.gold().alternatives().stream()
              .distinct()
              .map(Segmentation::toString)
              .collect(Collectors.joining(", "));
      List<String> cells = new ArrayList<>(start);
      cells.addAll(
          List.of(
              pair.gold().word(),
              pair.predicted().toString(),
              gold,
              String.valueOf(counts.insertions()),
              String.valueOf(counts.deletions())));
      out.write(SpreadsheetRows.tsv(cells));
    }
  }
}
