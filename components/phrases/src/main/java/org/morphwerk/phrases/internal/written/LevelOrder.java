package org.morphwerk.phrases.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/**
 * Puts levels in the order in which they run: that of the file, except that a level waits for the
 * later ones that make a symbol which it uses, if no earlier one does.
 */
final class LevelOrder {
  private final List<Draft> levels;
  private final List<Draft> ordered = new ArrayList<>();
  private final List<Draft> waiting = new ArrayList<>();
  private final List<Use> reasons = new ArrayList<>();

  /** A pattern's use of a symbol. */
  record Use(String symbol, SourceLocation place) {}

  /** A level, with the symbols that it makes and uses. */
  static final class Draft {
    final PatternLevel level;
    final List<Use> uses;

    Draft(PatternLevel level, List<Use> uses) {
      this.level = level;
      this.uses = uses;
    }

    boolean makes(String symbol) {
      return level.patterns().stream().anyMatch(pattern -> pattern.symbol().equals(symbol));
    }
  }

  private LevelOrder(List<Draft> levels) {
    this.levels = levels;
  }

  static List<PatternLevel> of(List<Draft> levels) {
    LevelOrder order = new LevelOrder(levels);
    while (order.ordered.size() < levels.size()) {
      List<Draft> ready =
          levels.stream()
              .filter(
                  draft ->
                      !order.ordered.contains(draft) && draft.uses.stream().allMatch(order::isMade))
              .toList();
      if (ready.isEmpty()) {
        throw order.findCycle();
      }
      order.ordered.add(
          ready.stream()
              .filter(draft -> !order.waits(draft, ready))
              .findFirst()
              .orElse(ready.get(0)));
    }
    return order.ordered.stream().map(draft -> draft.level).toList();
  }

  private boolean isMade(Use use) {
    return ordered.stream().anyMatch(draft -> draft.makes(use.symbol));
  }

  private boolean waits(Draft draft, List<Draft> ready) {
    List<Draft> earlier = levels.subList(0, levels.indexOf(draft));
    return draft.uses.stream()
        .anyMatch(
            use ->
                earlier.stream().noneMatch(other -> other.makes(use.symbol))
                    && ready.stream()
                        .anyMatch(other -> !other.equals(draft) && other.makes(use.symbol)));
  }

  /** Each remaining level lacks a symbol, so following those symbols must lead to a cycle. */
  private InputException findCycle() {
    Draft draft =
        levels.stream().filter(other -> !ordered.contains(other)).findFirst().orElseThrow();
    while (!waiting.contains(draft)) {
      Use use = draft.uses.stream().filter(one -> !isMade(one)).findFirst().orElseThrow();
      waiting.add(draft);
      reasons.add(use);
      draft = levels.stream().filter(other -> other.makes(use.symbol)).findFirst().orElseThrow();
    }
    return cycle(waiting.indexOf(draft));
  }

  private InputException cycle(int first) {
    StringJoiner steps = new StringJoiner(", and ");
    for (int i = first; i < waiting.size(); i++) {
      steps.add(
          "'"
              + waiting.get(i).level.name()
              + "' needs "
              + reasons.get(i).symbol
              + " (line "
              + reasons.get(i).place.line()
              + ") from '"
              + waiting.get(i + 1 < waiting.size() ? i + 1 : first).level.name()
              + "'");
    }
    return reasons
        .get(first)
        .place
        .error(
            "the levels form a cycle: "
                + steps
                + "; a pattern can use only what a level below it makes");
  }
}
