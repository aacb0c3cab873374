package org.morphwerk.evaluation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.morphwerk.evaluation.internal.Outcome;

/** Lays out how often each gold label was predicted as each label. */
final class ConfusionTable {
  private ConfusionTable() {}

  static Sheet of(Outcome outcome) {
    Map<String, Map<String, Integer>> counts = outcome.confusions();
    Set<String> labels = new TreeSet<>(counts.keySet());
    counts.values().forEach(row -> labels.addAll(row.keySet()));
    List<List<Sheet.Cell>> rows = new ArrayList<>();
    counts.forEach(
        (gold, row) ->
            rows.add(
                Sheet.row(
                    List.of(gold),
                    labels.stream()
                        .map(
                            label ->
                                new Sheet.Cell(
                                    Objects.toString(row.get(label), ""),
                                    label.equals(gold),
                                    false))
                        .toList())));
    return new Sheet(
        Sheet.texts(Sheet.row(List.of("gold"), List.copyOf(labels))),
        1,
        rows,
        List.of(
            "Rows are the gold parts of speech, and columns the predicted ones.",
            "(none): the other side has no such word."));
  }
}
