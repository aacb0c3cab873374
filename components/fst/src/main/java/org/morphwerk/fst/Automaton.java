package org.morphwerk.fst;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/**
 * An immutable automaton over int labels, which starts in state 0.
 *
 * <p>The arcs of a state are the run from {@code firstArc(state)} to {@code firstArc(state + 1)},
 * sorted by label, so those on {@link #EPSILON} come first. An arc takes 8 bytes and a state 4.
 */
public final class Automaton {
  public static final int EPSILON = 0;

  /** Accepts nothing. */
  public static final Automaton NOTHING = new Builder().build();

  /** Accepts the empty string. */
  public static final Automaton EMPTY_STRING = string();

  /** Among so few, a scan beats a binary search, whose branches cannot be predicted. */
  private static final int FEW_ARCS = 32;

  private final int[] firstArcs;

  /** The label above the target, so that sorting them sorts by label. */
  private final long[] arcs;

  private final BitSet finals;

  private Automaton(int[] firstArcs, long[] arcs, BitSet finals) {
    this.firstArcs = firstArcs;
    this.arcs = arcs;
    this.finals = finals;
  }

  /** Returns the automaton of one string. */
  public static Automaton string(int... labels) {
    Builder builder = new Builder();
    for (int i = 0; i < labels.length; i++) {
      builder.arc(i, labels[i], builder.state());
    }
    builder.accept(labels.length);
    return builder.build();
  }

  /** Returns the automaton of the strings that are one of these labels. */
  public static Automaton anyOf(int... labels) {
    Builder builder = new Builder();
    builder.accept(builder.state());
    for (int label : labels) {
      builder.arc(0, label, 1);
    }
    return builder.build();
  }

  public int states() {
    return firstArcs.length - 1;
  }

  public int arcs() {
    return arcs.length;
  }

  public int firstArc(int state) {
    return firstArcs[state];
  }

  public int label(int arc) {
    return (int) (arcs[arc] >>> 32);
  }

  public int target(int arc) {
    return (int) arcs[arc];
  }

  public boolean accepts(int state) {
    return finals.get(state);
  }

  /** Returns the first arc of a state whose label is not less than this one. */
  public int seek(int state, int label) {
    long key = (long) label << 32;
    int arc = firstArcs[state];
    int end = firstArcs[state + 1];
    if (end - arc > FEW_ARCS) {
      int found = Arrays.binarySearch(arcs, arc, end, key);
      return found < 0 ? -found - 1 : found;
    }
    while (arc < end && arcs[arc] < key) {
      arc++;
    }
    return arc;
  }

  /** Follows a label in a deterministic automaton. Returns -1 for no arc, and from state -1. */
  public int next(int state, int label) {
    if (state < 0) {
      return -1;
    }
    int arc = seek(state, label);
    return arc < firstArcs[state + 1] && label(arc) == label ? target(arc) : -1;
  }

  /** Tells whether a deterministic automaton accepts a string. */
  public boolean matches(int... labels) {
    int state = 0;
    for (int label : labels) {
      state = next(state, label);
    }
    return state >= 0 && accepts(state);
  }

  /** Returns the automaton with each label replaced. */
  public Automaton relabel(IntUnaryOperator newLabel) {
    long[] changed = new long[arcs.length];
    for (int arc = 0; arc < arcs.length; arc++) {
      changed[arc] = (long) newLabel.applyAsInt(label(arc)) << 32 | target(arc);
    }
    return sorted(firstArcs, changed, finals);
  }

  private static Automaton sorted(int[] firstArcs, long[] arcs, BitSet finals) {
    for (int state = 0; state + 1 < firstArcs.length; state++) {
      for (int arc = firstArcs[state] + 1; arc < firstArcs[state + 1]; arc++) {
        if (arcs[arc - 1] > arcs[arc]) {
          Arrays.sort(arcs, firstArcs[state], firstArcs[state + 1]);
          break;
        }
      }
    }
    return new Automaton(firstArcs, arcs, finals);
  }

  /** Writes the arrays much as they are. An arc takes four bytes if its two numbers fit in them. */
  public void write(ModelOutput out) {
    out.writeInts(firstArcs);
    out.writeLongs(finals.toLongArray());
    int targetBits = bitsFor(states());
    boolean narrow = Arrays.stream(arcs).allMatch(arc -> arc >>> 32 << targetBits < 1L << 32);
    out.writeBoolean(narrow);
    if (narrow) {
      out.writeInts(
          Arrays.stream(arcs)
              .mapToInt(arc -> (int) (arc >>> 32 << targetBits) | (int) arc)
              .toArray());
    } else {
      out.writeLongs(arcs);
    }
  }

  private static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }

  /** Reads an automaton whose labels must be less than {@code labels}. */
  public static Automaton read(ModelInput in, int labels) {
    int[] firstArcs = in.readInts();
    int states = firstArcs.length - 1;
    in.require(states > 0, "an automaton has no state");
    BitSet finals = BitSet.valueOf(in.readLongs());
    int[] narrow = in.readBoolean() ? in.readInts() : null;
    long[] arcs = narrow == null ? in.readLongs() : new long[narrow.length];
    int targetBits = bitsFor(states);
    boolean sound =
        firstArcs[0] == 0 && firstArcs[states] == arcs.length && finals.length() <= states;
    for (int state = 0; state < states && sound; state++) {
      sound =
          takeArcs(
              narrow, targetBits, arcs, firstArcs[state], firstArcs[state + 1], labels, states);
    }
    in.require(sound, "an automaton's arcs are out of order or have invalid targets");
    return new Automaton(firstArcs, arcs, finals);
  }

  // A method that is called often is compiled sooner than a loop that runs long.
  private static boolean takeArcs(
      int @Nullable [] narrow,
      int targetBits,
      long[] arcs,
      int from,
      int to,
      int labels,
      int states) {
    boolean sound = from <= to && to <= arcs.length;
    long last = 0;
    for (int at = from; at < to && sound; at++) {
      if (narrow != null) {
        arcs[at] =
            (long) (narrow[at] >>> targetBits) << 32 | (narrow[at] & ((1 << targetBits) - 1));
      }
      long arc = arcs[at];
      sound = last <= arc && arc >>> 32 < labels && (arc & 0xFFFFFFFFL) < states;
      last = arc;
    }
    return sound;
  }

  /** Collects states and arcs in any order. It starts with state 0. */
  public static final class Builder {
    private final IntList sources = new IntList();
    private final BitSet finals = new BitSet();
    private long[] arcs = new long[16];
    private int states = 1;

    /** Adds a state. */
    public int state() {
      return states++;
    }

    public int states() {
      return states;
    }

    int arcs() {
      return sources.size();
    }

    /** Sees to it that there are at least so many states. */
    public void reserve(int count) {
      states = Math.max(states, count);
    }

    public void accept(int state) {
      finals.set(state);
    }

    public void arc(int source, int label, int target) {
      if (sources.size() == arcs.length) {
        arcs = Arrays.copyOf(arcs, arcs.length + arcs.length / 2);
      }
      arcs[sources.size()] = (long) label << 32 | target;
      sources.add(source);
    }

    /**
     * Copies an automaton in, with an arc from {@code source} and arcs from its ends to {@code
     * target}.
     */
    public void embed(int source, int entryLabel, Automaton part, int exitLabel, int target) {
      int offset = states;
      states += part.states();
      arc(source, entryLabel, offset);
      for (int state = 0; state < part.states(); state++) {
        for (int arc = part.firstArc(state); arc < part.firstArc(state + 1); arc++) {
          arc(offset + state, part.label(arc), offset + part.target(arc));
        }
        if (part.accepts(state)) {
          arc(offset + state, exitLabel, target);
        }
      }
    }

    public Automaton build() {
      int[] firstArcs = new int[states + 2];
      for (int arc = 0; arc < sources.size(); arc++) {
        firstArcs[sources.get(arc) + 2]++;
      }
      for (int state = 2; state < firstArcs.length; state++) {
        firstArcs[state] += firstArcs[state - 1];
      }
      long[] bySource = new long[sources.size()];
      for (int arc = 0; arc < bySource.length; arc++) {
        bySource[firstArcs[sources.get(arc) + 1]++] = arcs[arc];
      }
      return sorted(Arrays.copyOf(firstArcs, states + 1), bySource, (BitSet) finals.clone());
    }
  }
}
