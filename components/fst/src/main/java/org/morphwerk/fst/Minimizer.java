package org.morphwerk.fst;

import java.util.Arrays;

/**
 * Minimises a deterministic automaton in O(arcs × log states), whatever the size of its alphabet,
 * by refining a partition of the states and one of the arcs against each other (Valmari and
 * Lehtinen).
 */
final class Minimizer {
  private Minimizer() {}

  /** Takes an automaton whose states are all live. Equal languages give equal results. */
  static Automaton minimize(Automaton automaton) {
    IncomingArcs incoming = new IncomingArcs(automaton);
    // An arc goes by its index among the incoming ones, so that those into a state lie together.
    RefinablePartition states =
        new RefinablePartition(automaton.states(), state -> automaton.accepts(state) ? 1 : 0);
    RefinablePartition arcs =
        new RefinablePartition(automaton.arcs(), index -> automaton.label(incoming.arc(index)));
    int block = 1;
    for (int bundle = 0; bundle < arcs.size(); bundle++) {
      for (int place = arcs.start(bundle); place < arcs.end(bundle); place++) {
        states.mark(incoming.source(arcs.member(place)));
      }
      states.split();
      for (; block < states.size(); block++) {
        for (int place = states.start(block); place < states.end(block); place++) {
          int state = states.member(place);
          for (int index = incoming.first(state); index < incoming.first(state + 1); index++) {
            arcs.mark(index);
          }
        }
        arcs.split();
      }
    }
    return quotient(automaton, states);
  }

  private static Automaton quotient(Automaton automaton, RefinablePartition states) {
    Automaton.Builder result = new Automaton.Builder();
    int[] numbers = new int[states.size()];
    Arrays.fill(numbers, -1);
    numbers[states.blockOf(0)] = 0;
    IntList examples = new IntList();
    examples.add(0);
    for (int number = 0; number < examples.size(); number++) {
      int state = examples.get(number);
      if (automaton.accepts(state)) {
        result.accept(number);
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        int target = states.blockOf(automaton.target(arc));
        if (numbers[target] < 0) {
          numbers[target] = result.state();
          examples.add(automaton.target(arc));
        }
        result.arc(number, automaton.label(arc), numbers[target]);
      }
    }
    return result.build();
  }
}
