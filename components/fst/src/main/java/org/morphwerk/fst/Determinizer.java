package org.morphwerk.fst;

import java.util.Arrays;
import org.morphwerk.support.Limit;

/** The subset construction, which also removes epsilon arcs. */
final class Determinizer {
  /** Subsets may hold this many states each, on average, before their memory counts as too much. */
  private static final int USUAL_SUBSET = 20;

  private final Automaton source;
  private final int absorbing;
  private final SequenceNumbers subsets = new SequenceNumbers();
  private final IntList members = new IntList();
  private final IntList open = new IntList();

  /** For each state, the last closure that held it. */
  private final int[] visited;

  /** For each state, the number of its own closure plus one: most arcs lead to a single state. */
  private final int[] closures;

  private int closure;
  private long[] gathered = new long[64];

  private Determinizer(Automaton source, int absorbing) {
    this.source = source;
    this.absorbing = absorbing;
    visited = new int[source.states()];
    closures = new int[source.states()];
  }

  /**
   * Returns a deterministic automaton with the same language.
   *
   * @param absorbing a state that accepts everything, so that the rest of a subset with it does not
   *     matter; or -1
   */
  static Automaton determinize(Automaton source, int absorbing, Limit limit) {
    return new Determinizer(source, absorbing).run(limit);
  }

  private Automaton run(Limit limit) {
    Automaton.Builder result = new Automaton.Builder();
    subset(0, 1);
    for (int subset = 0; subset < subsets.size(); subset++) {
      TooManyStates.check(
          Math.max(subsets.size(), subsets.start(subsets.size()) / USUAL_SUBSET), limit);
      TooManyStates.check(result, limit);
      int count = gather(subset, result);
      for (int from = 0, to = 1; from < count; from = to++) {
        int label = (int) (gathered[from] >>> 32);
        while (to < count && (int) (gathered[to] >>> 32) == label) {
          to++;
        }
        result.arc(subset, label, subset(from, to));
      }
    }
    result.reserve(subsets.size());
    return result.build();
  }

  /** Collects the arcs of a subset, sorted, and returns how many there are. */
  private int gather(int subset, Automaton.Builder result) {
    int count = 0;
    for (int index = subsets.start(subset); index < subsets.start(subset + 1); index++) {
      int state = subsets.value(index);
      if (source.accepts(state)) {
        result.accept(subset);
      }
      int end = source.firstArc(state + 1);
      if (count + end - source.firstArc(state) > gathered.length) {
        gathered = Arrays.copyOf(gathered, (count + end - source.firstArc(state)) * 2);
      }
      for (int arc = source.firstArc(state); arc < end; arc++) {
        if (source.label(arc) != Automaton.EPSILON) {
          gathered[count++] = (long) source.label(arc) << 32 | source.target(arc);
        }
      }
    }
    if (subsets.start(subset + 1) - subsets.start(subset) > 1) {
      Arrays.sort(gathered, 0, count);
    }
    return count;
  }

  /** Returns the number of the closure of the targets of some gathered arcs. */
  private int subset(int from, int to) {
    int first = (int) gathered[from];
    boolean single = first == (int) gathered[to - 1];
    if (single && closures[first] > 0) {
      return closures[first] - 1;
    }
    closure++;
    members.truncate(0);
    for (int index = from; index < to; index++) {
      visit((int) gathered[index]);
    }
    while (open.size() > 0) {
      int state = open.pop();
      int arc = source.firstArc(state);
      for (; arc < source.firstArc(state + 1) && source.label(arc) == Automaton.EPSILON; arc++) {
        visit(source.target(arc));
      }
      // A state with nothing but epsilon arcs would only tell equal subsets apart.
      if (arc < source.firstArc(state + 1) || source.accepts(state)) {
        members.add(state);
      }
    }
    if (absorbing >= 0 && visited[absorbing] == closure) {
      members.truncate(0);
      members.add(absorbing);
    }
    Arrays.sort(members.array(), 0, members.size());
    int number = subsets.number(members.array(), members.size());
    if (single) {
      closures[first] = number + 1;
    }
    return number;
  }

  private void visit(int state) {
    if (visited[state] != closure) {
      visited[state] = closure;
      open.add(state);
    }
  }
}
