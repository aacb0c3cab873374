package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.morphwerk.evaluation.internal.Alignment.Column;
import org.morphwerk.evaluation.internal.Alignment.Piece;

/**
 * A system's mistakes, aligned with the gold answers, and the affixes or other labels that it
 * missed or invented.
 */
public final class ErrorAnalysis {
  private static final int EXAMPLES = 3;

  private final List<Mistake> mistakes = new ArrayList<>();
  private final Side gold = new Side();
  private final Side predicted = new Side();

  /** A wrong answer. The note has what else a reader needs, such as the gold alternatives. */
  public record Mistake(
      String item, String note, List<Column> columns, List<String> missed, List<String> invented) {}

  /** A label, how often one side has it, and how often the other side then lacks it. */
  public record Fault(String label, int wrong, int all, List<String> examples) {}

  /** The labels of the gold standard, or those of the predictions. */
  private static final class Side {
    private final Map<String, Integer> all = new HashMap<>();
    private final Map<String, List<String>> wrong = new TreeMap<>();

    /** Counts the labels of some columns, and returns those that the other side lacks. */
    List<String> add(String item, List<Column> columns, Function<Column, List<Piece>> pieces) {
      List<String> faults = new ArrayList<>();
      for (Column column : columns) {
        for (Piece piece : pieces.apply(column)) {
          all.merge(piece.label(), 1, Integer::sum);
          if (!column.agrees() && !piece.label().isEmpty()) {
            faults.add(piece.label());
            wrong.computeIfAbsent(piece.label(), key -> new ArrayList<>()).add(item);
          }
        }
      }
      return faults;
    }

    List<Fault> faults() {
      return wrong.entrySet().stream()
          .map(
              one ->
                  new Fault(
                      one.getKey(),
                      one.getValue().size(),
                      all.getOrDefault(one.getKey(), 0),
                      one.getValue().stream().distinct().limit(EXAMPLES).toList()))
          .sorted(Comparator.comparingInt(fault -> -fault.wrong))
          .toList();
    }
  }

  /** Adds an answer, right or wrong. */
  public void add(String item, String note, List<Column> columns) {
    add(item, note, columns, columns);
  }

  /** Adds an answer that, if it is wrong, is shown among its neighbours. */
  void add(String item, String note, List<Column> columns, List<Column> shown) {
    List<String> missed = gold.add(item, columns, Column::gold);
    List<String> invented = predicted.add(item, columns, Column::predicted);
    if (!columns.stream().allMatch(Column::agrees)) {
      mistakes.add(new Mistake(item, note, shown, missed, invented));
    }
  }

  public List<Mistake> mistakes() {
    return mistakes;
  }

  /** Returns the gold labels that the system lacks, the commonest fault first. */
  public List<Fault> missed() {
    return gold.faults();
  }

  /** Returns the system's labels that the gold standard lacks, likewise. */
  public List<Fault> invented() {
    return predicted.faults();
  }
}
