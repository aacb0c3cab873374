package org.morphwerk.twolevel.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.FlagDiacritics;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.Limit;

/**
 * Searches a lexicon for the paths of one reading. If there is none, it records how far the best
 * paths got.
 */
final class LexiconSearch {
  private static final int DEEPEST = 2000;
  private static final int MOST_LAPS = 4;

  private final Automaton automaton;
  private final Labels labels;
  private final FlagDiacritics flags;
  private final int[] reading;
  private final Predicate<int[]> visitor;
  private final int[] values;
  private final IntList path = new IntList();

  /** The states of the path since it last matched a symbol. */
  private final IntList silent = new IntList();

  private final List<DeadEnd> deadEnds = new ArrayList<>();
  private int steps = Limit.LOOKUP_STEPS.value();
  private int furthest;
  private boolean flagsCount = true;

  /** Where a path that matched as much as any did has ended. */
  record DeadEnd(int[] path, int state) {}

  /**
   * Prepares a search.
   *
   * @param reading its symbols, with -1 for a character that the grammar does not have
   * @param visitor takes the labels of a whole path, and returns whether to stop
   */
  LexiconSearch(Transducer lexicon, FlagDiacritics flags, int[] reading, Predicate<int[]> visitor) {
    automaton = lexicon.automaton();
    labels = lexicon.labels();
    this.flags = flags;
    this.reading = reading;
    this.visitor = visitor;
    values = flags.unset();
  }

  /** Lets every flag pass, to find the paths that only flags block. */
  LexiconSearch ignoringFlags() {
    flagsCount = false;
    return this;
  }

  /** Visits the paths; if asked to, it also collects the {@link #deadEnds}. */
  void run(boolean explaining) {
    furthest = explaining ? 0 : Integer.MAX_VALUE;
    walk(0, 0, 0);
  }

  private boolean walk(int state, int position, int silentFrom) {
    int laps = 0;
    for (int i = silentFrom; i < silent.size(); i++) {
      laps += silent.get(i) == state ? 1 : 0;
    }
    if (--steps < 0 || path.size() > DEEPEST || laps > MOST_LAPS) {
      return steps < 0;
    }
    if (position == reading.length && automaton.accepts(state) && visitor.test(path.toArray())) {
      return true;
    }
    note(state, position);
    silent.add(state);
    boolean stop = false;
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1) && !stop; arc++) {
      int upper = labels.upper(automaton.label(arc));
      if (position < reading.length
          && (upper == reading[position]
              || (reading[position] < 0
                  && (upper == Symbols.IDENTITY || upper == Symbols.UNKNOWN)))) {
        stop = follow(arc, position + 1, silent.size());
      } else if (upper == Symbols.EPSILON || labels.symbols().isFlag(upper)) {
        stop = follow(arc, position, silentFrom);
      }
    }
    silent.pop();
    return stop;
  }

  /** Flags count on the lower side, as they do in analysis. */
  private boolean follow(int arc, int position, int silentFrom) {
    int lower = labels.lower(automaton.label(arc));
    boolean flag = flagsCount && labels.symbols().isFlag(lower);
    int feature = flag ? flags.feature(lower) : 0;
    int before = values[feature];
    int after = flag ? flags.apply(lower, before) : before;
    if (after == FlagDiacritics.BLOCKED) {

      return false;
    }
    values[feature] = after;
    path.add(automaton.label(arc));
    boolean stop = walk(automaton.target(arc), position, silentFrom);
    path.pop();
    values[feature] = before;
    return stop;
  }

  private void note(int state, int position) {
    if (position > furthest) {
      furthest = position;
      deadEnds.clear();
    }
    if (position == furthest && deadEnds.size() < 10_000) {
      deadEnds.add(new DeadEnd(path.toArray(), state));
    }
  }

  /** Returns how many symbols of the reading the best paths matched. */
  int furthest() {
    return furthest;
  }

  List<DeadEnd> deadEnds() {
    return deadEnds;
  }
}
