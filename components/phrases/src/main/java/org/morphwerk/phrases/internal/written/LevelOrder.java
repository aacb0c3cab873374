package org.morphwerk.phrases.internal.written;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.morphwerk.core.InputException;
import org.morphwerk.core.internal.Place;

/**
 * Puts levels in the order in which they run: that of the file, except that a level waits for any
 * that alone makes a symbol which it uses.
 */
final class LevelOrder {
  private final List<Draft> levels;
  private final List<Draft> ordered = new ArrayList<>();
  private final List<Draft> waiting = new ArrayList<>();
  private final List<Use> reasons = new ArrayList<>();

  /** A pattern's use of a symbol. */
  record Use(String symbol, Place place) {}

  /** A level, with the symbols that it makes and uses. */
  static final class Draft {
    final Level level;
    final List<Use> uses;

    Draft(Level level, List<Use> uses) {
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

  static List<Level> of(List<Draft> levels) {
    LevelOrder order = new LevelOrder(levels);
    levels.forEach(order::place);
    return order.ordered.stream().map(draft -> draft.level).toList();
  }

  private void place(Draft draft) {
    if (ordered.contains(draft)) {
      return;
    }
    if (waiting.contains(draft)) {
      throw cycle(waiting.indexOf(draft));
    }
    waiting.add(draft);
    for (Use use : draft.uses) {
      List<Draft> makers = levels.stream().filter(other -> other.makes(use.symbol)).toList();
      // The first that makes it is enough. That is this level itself only if no other does.
      Draft maker = makers.stream().filter(other -> !other.equals(draft)).findFirst().orElse(draft);
      reasons.add(use);
      place(maker);
      reasons.remove(reasons.size() - 1);
    }
    waiting.remove(draft);
    ordered.add(draft);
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
