package org.morphwerk.multitape.internal.interpreter;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.support.Numbering;

/**
 * The surface strings that a search accepts, as an automaton that is determinised on demand. The
 * full one would be too large for a long word whose letters may be unwritten.
 */
final class SurfaceAutomaton {
  private final Automaton surfaces;
  private final Numbering<BitSet> states = new Numbering<>();
  private final PairNumbers asked = new PairNumbers();
  private final IntList answers = new IntList();

  SurfaceAutomaton(Automaton surfaces) {
    this.surfaces = surfaces;
    BitSet start = new BitSet();
    reach(0, start);
    states.of(start);
  }

  private void reach(int first, BitSet reached) {
    IntList open = new IntList();
    open.add(first);
    while (open.size() > 0) {
      int state = open.pop();
      if (!reached.get(state)) {
        reached.set(state);
        targets(state, Automaton.EPSILON).forEach(open::add);
      }
    }
  }

  private IntStream targets(int state, int label) {
    return IntStream.range(surfaces.firstArc(state), surfaces.firstArc(state + 1))
        .filter(arc -> surfaces.label(arc) == label)
        .map(surfaces::target);
  }

  /** Returns the state after a symbol, or -1. The start is state 0. */
  int next(int state, int symbol) {
    int question = asked.number(state, symbol);
    if (question == answers.size()) {
      BitSet next = new BitSet();
      states.values().get(state).stream()
          .flatMap(one -> targets(one, symbol))
          .forEach(one -> reach(one, next));
      answers.add(next.isEmpty() ? -1 : states.of(next));
    }
    return answers.get(question);
  }

  boolean accepts(int state) {
    return states.values().get(state).stream().anyMatch(surfaces::accepts);
  }
}
