package org.morphwerk.fst;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds the live states and the shortest paths of an automaton. */
public final class Paths {
  private Paths() {}

  /** Returns the states from which a final state can be reached. */
  public static BitSet live(Automaton automaton) {
    IncomingArcs incoming = new IncomingArcs(automaton);
    BitSet live = new BitSet(automaton.states());
    IntList open = new IntList();
    for (int state = 0; state < automaton.states(); state++) {
      if (automaton.accepts(state)) {
        live.set(state);
        open.add(state);
      }
    }
    while (open.size() > 0) {
      int state = open.pop();
      for (int index = incoming.first(state); index < incoming.first(state + 1); index++) {
        if (!live.get(incoming.source(index))) {
          live.set(incoming.source(index));
          open.add(incoming.source(index));
        }
      }
    }
    return live;
  }

  /** Returns the automaton without the states that lie on no accepted path. */
  public static Automaton trim(Automaton automaton) {
    return trim(automaton, live(automaton));
  }

  /** Trims an automaton whose {@link #live} states are known. */
  public static Automaton trim(Automaton automaton, BitSet live) {
    Automaton.Builder trimmed = new Automaton.Builder();
    int[] numbers = new int[automaton.states()];
    IntList order = new IntList();
    order.add(0);
    for (int number = 0; number < order.size(); number++) {
      int state = order.get(number);
      if (automaton.accepts(state)) {
        trimmed.accept(number);
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        int target = automaton.target(arc);
        if (live.get(target)) {
          if (target != 0 && numbers[target] == 0) {
            numbers[target] = trimmed.state();
            order.add(target);
          }
          trimmed.arc(number, automaton.label(arc), numbers[target]);
        }
      }
    }
    return trimmed.build();
  }

  /** Returns the labels of a shortest accepted path. */
  public static Optional<int[]> shortest(Automaton automaton) {
    return shortest(automaton, 0, automaton::accepts);
  }

  /** Returns the labels of a shortest path from a state to a goal. */
  public static Optional<int[]> shortest(Automaton automaton, int start, IntPredicate goal) {
    int[] previous = new int[automaton.states()];
    int[] labels = new int[automaton.states()];
    Arrays.fill(previous, -1);
    previous[start] = start;
    IntList queue = new IntList();
    queue.add(start);
    for (int head = 0; head < queue.size(); head++) {
      int state = queue.get(head);
      if (goal.test(state)) {
        Deque<Integer> path = new ArrayDeque<>();
        for (; state != start; state = previous[state]) {
          path.push(labels[state]);
        }
        return Optional.of(path.stream().mapToInt(Integer::intValue).toArray());
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        if (previous[automaton.target(arc)] < 0) {
          previous[automaton.target(arc)] = state;
          labels[automaton.target(arc)] = automaton.label(arc);
          queue.add(automaton.target(arc));
        }
      }
    }
    return Optional.empty();
  }
}
