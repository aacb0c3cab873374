package org.morphwerk.fst;

/** An automaton's arcs by their target, for algorithms that work backwards. */
final class IncomingArcs {
  private final int[] firsts;
  private final int[] arcs;
  private final int[] sources;

  IncomingArcs(Automaton automaton) {
    firsts = new int[automaton.states() + 2];
    arcs = new int[automaton.arcs()];
    sources = new int[automaton.arcs()];
    for (int arc = 0; arc < arcs.length; arc++) {
      firsts[automaton.target(arc) + 2]++;
    }
    for (int state = 2; state < firsts.length; state++) {
      firsts[state] += firsts[state - 1];
    }
    for (int state = 0; state < automaton.states(); state++) {
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        int index = firsts[automaton.target(arc) + 1]++;
        arcs[index] = arc;
        sources[index] = state;
      }
    }
  }

  /** Returns the index of the first arc into a state; they run up to the first of the next. */
  int first(int state) {
    return firsts[state];
  }

  int arc(int index) {
    return arcs[index];
  }

  int source(int index) {
    return sources[index];
  }
}
