package org.morphwerk.evaluation.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.internal.Version;
import org.morphwerk.core.internal.text.Columns;
import org.morphwerk.core.internal.text.SpreadsheetRows;

/** Writes results for people, for spreadsheets and for programs. */
public final class Reports {
  private static final List<String> RUN_COLUMNS = List.of("data", "system", "setting");
  private static final List<String> COUNT_COLUMNS = List.of("words", "wrong", "skipped");

  private Reports() {}

  private static List<String> names(Results.Row row) {
    return List.of(row.data(), row.run().system(), row.run().setting());
  }

  private static List<Integer> counts(Results.Row row) {
    return List.of(
        row.outcome().words(), row.outcome().wrongWords().size(), row.outcome().skipped());
  }

  private static List<String> joined(Stream<? extends List<?>> parts) {
    return parts
        .flatMap(List::stream)
        .map(String::valueOf)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<List<String>> cells(Results results) {
    List<Metric> metrics = results.experiment().metrics();
    List<String> measures =
        metrics.stream().flatMap(metric -> metric.measures().stream()).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(joined(Stream.of(RUN_COLUMNS, List.of("metric"), measures, COUNT_COLUMNS)));
    for (Results.Row row : results.rows()) {
      for (Metric metric : metrics) {
        row.withParts(metric)
            .forEach(
                (label, figures) -> {
                  List<String> shown =
                      measures.stream()
                          .map(measure -> Objects.toString(figures.get(measure), ""))
                          .toList();
                  rows.add(
                      joined(
                          Stream.of(
                              names(row),
                              List.of(label),
                              shown,
                              label.equals(metric.label())
                                  ? counts(row)
                                  : Collections.nCopies(COUNT_COLUMNS.size(), ""))));
                });
      }
    }
    return rows;
  }

  /** Writes an aligned table, without the columns that have nothing to say. */
  public static void table(Results results, Writer out) throws IOException {
    List<List<String>> rows = cells(results);
    if (results.rows().stream().allMatch(row -> row.outcome().skipped() == 0)) {
      rows.forEach(row -> row.remove(row.size() - 1));
    }
    if (results.rows().stream().allMatch(row -> row.run().swept().isEmpty())) {
      rows.forEach(row -> row.remove(RUN_COLUMNS.size() - 1));
    }
    String name = results.experiment().name();
    out.write(name.isEmpty() ? "" : name + "\n\n");
    int metric = rows.get(0).indexOf("metric");
    out.write(Columns.align(rows, "", column -> column > metric));
  }

  public static void tsv(Results results, Writer out) throws IOException {
    for (List<String> row : cells(results)) {
      out.write(SpreadsheetRows.tsv(row));
    }
  }

  public static void json(Results results, Writer out) throws IOException {
    List<Object> rows = new ArrayList<>();
    for (Results.Row row : results.rows()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("data", row.data());
      fields.put("system", row.run().system());
      fields.put("setting", row.run().swept());
      Iterator<Integer> count = counts(row).iterator();
      COUNT_COLUMNS.forEach(name -> fields.put(name, count.next()));
      Map<String, Object> metrics = new LinkedHashMap<>();
      results.experiment().metrics().forEach(metric -> metrics.putAll(row.withParts(metric)));
      fields.put("metrics", metrics);
      rows.add(fields);
    }
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("name", results.experiment().name());
    all.put("morphwerk", Version.number());
    all.put("results", rows);
    all.put("shortfalls", results.shortfalls().stream().map(Diagnostic::message).toList());
    try (JsonGenerator json =
        new JsonFactory()
            .createGenerator(out)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      write(all, json);
    }
    out.write('\n');
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /** Writes the wrong words of all runs as TSV. */
  public static void wrongWords(Results results, Writer out) throws IOException {
    out.write(
        SpreadsheetRows.tsv(
            joined(Stream.of(RUN_COLUMNS, results.rows().get(0).outcome().wrongColumns()))));
    for (Results.Row row : results.rows()) {
      for (List<String> wrong : row.outcome().wrongWords()) {
        out.write(SpreadsheetRows.tsv(joined(Stream.of(names(row), wrong))));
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
