package org.morphwerk.fst.lookup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Symbols;

/**
 * For each state of a transducer, the symbols that can be read next, past any arcs that read
 * nothing.
 */
final class Lookahead {
  private final Automaton automaton;
  private final int[] inputs;
  private final byte[] bits;
  private final long[] masks;
  private final BitSet looping = new BitSet();

  /**
   * Works out the masks.
   *
   * @param inputs for each label the symbol that it reads, or epsilon
   */
  Lookahead(Automaton automaton, int[] inputs, int symbols) {
    this.automaton = automaton;
    this.inputs = inputs;
    bits = assignBits(symbols);
    masks = new long[automaton.states()];
    IntList order = finishingOrder();
    boolean changed = true;
    // Without loops one round in this order is enough.
    for (int round = 0; changed && (round == 0 || !looping.isEmpty()); round++) {
      changed = false;
      for (int index = 0; index < order.size(); index++) {
        int state = order.get(index);
        long mask = automaton.accepts(state) ? 1L << bits[Symbols.EDGE] : 0;
        for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
          int input = inputs[automaton.label(arc)];
          mask |= input == Symbols.EPSILON ? masks[automaton.target(arc)] : 1L << bits[input];
        }
        changed |= mask != masks[state];
        masks[state] = mask;
      }
    }
  }

  /** Gives the commonest symbols a bit each, and lets the others share the last few. */
  private byte[] assignBits(int symbols) {
    long[] counts = new long[symbols];
    for (int arc = 0; arc < automaton.arcs(); arc++) {
      counts[inputs[automaton.label(arc)]]++;
    }
    counts[Symbols.EPSILON] = 0;
    counts[Symbols.EDGE] = Long.MAX_VALUE;
    List<Integer> ranked =
        IntStream.range(0, symbols)
            .boxed()
            .sorted(Comparator.comparingLong(symbol -> -counts[symbol]))
            .toList();
    byte[] assigned = new byte[symbols];
    for (int rank = 0; rank < symbols; rank++) {
      assigned[ranked.get(rank)] = (byte) (rank < 48 ? rank : 48 + rank % 16);
    }
    return assigned;
  }

  /** Searches the silent arcs depth first. Each loop has a state that is met while it is open. */
  private IntList finishingOrder() {
    IntList order = new IntList();
    BitSet open = new BitSet();
    int[] nextArc = new int[automaton.states()];
    Arrays.fill(nextArc, -1);
    IntList stack = new IntList();
    for (int root = 0; root < nextArc.length; root++) {
      if (nextArc[root] < 0) {
        stack.add(root);
      }
      while (stack.size() > 0) {
        int state = stack.get(stack.size() - 1);
        if (nextArc[state] < 0) {
          nextArc[state] = automaton.firstArc(state);
          open.set(state);
        }
        int arc = nextArc[state]++;
        if (arc == automaton.firstArc(state + 1)) {
          open.clear(state);
          order.add(stack.pop());
        } else if (inputs[automaton.label(arc)] == Symbols.EPSILON) {
          int target = automaton.target(arc);
          if (nextArc[target] < 0) {
            stack.add(target);
          } else if (open.get(target)) {
            looping.set(target);
          }
        }
      }
    }
    return order;
  }

  byte[] bits() {
    return bits;
  }

  long mask(int state) {
    return masks[state];
  }

  /** Tells whether a state is one of those through which every silent loop passes. */
  boolean isLooping(int state) {
    return looping.get(state);
  }
}
