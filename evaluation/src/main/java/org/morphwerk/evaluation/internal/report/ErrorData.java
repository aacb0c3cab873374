package org.morphwerk.evaluation.internal.report;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.morphwerk.evaluation.internal.Alignment;
import org.morphwerk.evaluation.internal.ErrorAnalysis;
import org.morphwerk.evaluation.internal.harness.Results;

/**
 * The data from which the HTML page lists errors: each distinct error once, and the errors of each
 * run by number.
 */
final class ErrorData {
  /** Keeps the page of a large sweep small enough to open. */
  private static final int MOST_ERRORS = 300_000;

  private static final int MOST_LABELS = 200;

  private ErrorData() {}

  /** Returns JSON that can stand in a script element. */
  static String json(Results results) throws IOException {
    Map<List<Object>, Integer> numbers = new LinkedHashMap<>();
    List<Object> runs = new ArrayList<>();
    int share = Math.max(100, MOST_ERRORS / results.rows().size());
    for (Results.Row row : results.rows()) {
      ErrorAnalysis review = row.outcome().review();
      Map<String, Object> run = new LinkedHashMap<>();
      run.put("data", Sheet.Cell.of(row.data()).text());
      run.put("label", row.run().label());
      run.put("count", review.mistakes().size());
      run.put(
          "errors",
          review.mistakes().stream()
              .limit(share)
              .map(one -> numbers.computeIfAbsent(error(one), key -> numbers.size()))
              .toList());
      run.put("missed", faults(review.missed()));
      run.put("invented", faults(review.invented()));
      runs.add(run);
    }
    StringWriter json = new StringWriter();
    Json.write(
        new TreeMap<>(Map.of("runs", runs, "errors", List.copyOf(numbers.keySet()))), false, json);
    return json.toString().replace("<", "\\u003c");
  }

  private static List<Object> error(ErrorAnalysis.Mistake mistake) {
    return List.of(
        mistake.item(),
        mistake.note(),
        mistake.columns().stream().map(ErrorData::column).toList(),
        mistake.missed(),
        mistake.invented());
  }

  /** A column in which both sides agree is just its text. */
  private static Object column(Alignment.Column column) {
    return column.agrees()
        ? column.gold().get(0).text()
        : Stream.of(column.gold(), column.predicted())
            .map(pieces -> pieces.stream().map(Alignment.Piece::text).toList())
            .toList();
  }

  private static List<?> faults(List<ErrorAnalysis.Fault> faults) {
    return faults.stream()
        .limit(MOST_LABELS)
        .map(fault -> List.of(fault.label(), fault.wrong(), fault.all(), fault.examples()))
        .toList();
  }
}
