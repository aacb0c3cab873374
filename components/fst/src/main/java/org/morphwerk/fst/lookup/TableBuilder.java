package org.morphwerk.fst.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.SequenceNumbers;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;

/** Converts a transducer into a {@link LookupTable}. */
final class TableBuilder {
  /**
   * A silent arc to a state with no more arcs than this is replaced by them, which saves a step.
   */
  private static final int FEW_ARCS = 3;

  /** Bounds what that adds to a state. */
  private static final int MOST_ADDED = 48;

  private final Transducer transducer;
  private final Automaton automaton;
  private final Labels labels;
  private final Symbols symbols;
  private final boolean readLower;

  /** By label: the symbol that it reads, with flags as epsilon. */
  private final int[] inputs;

  private final Lookahead lookahead;
  private final SequenceNumbers outputs = new SequenceNumbers();
  private final int[] written = new int[32];

  /** By state: where its head is, or -1. */
  private final int[] places;

  private final IntList open = new IntList();
  private final List<Move> moves = new ArrayList<>();
  private long[] cells = new long[1 << 10];
  private float[] weights = new float[1 << 9];
  private int end;

  /**
   * An arc of the table, which may stand for a path of the transducer.
   *
   * @param reads its input, with flags as epsilon
   * @param target a state of the transducer
   */
  private record Move(int reads, int input, int output, float weight, int target) {}

  TableBuilder(Transducer transducer, boolean readLower) {
    this.transducer = transducer;
    this.readLower = readLower;
    automaton = transducer.automaton();
    labels = transducer.labels();
    symbols = transducer.symbols();
    if (symbols.size() > LookupTable.MOST_SYMBOLS) {
      throw SourceLocation.NOWHERE.error(
          "a transducer can have at most "
              + LookupTable.MOST_SYMBOLS
              + " symbols, and this has "
              + symbols.size());
    }
    inputs = new int[labels.size()];
    Arrays.setAll(
        inputs,
        label ->
            input(label) == Symbols.IDENTITY || input(label) == Symbols.UNKNOWN
                ? Symbols.UNKNOWN
                : symbols.isText(input(label)) ? input(label) : Symbols.EPSILON);
    lookahead = new Lookahead(automaton, inputs, symbols.size());
    places = new int[automaton.states()];
    Arrays.fill(places, -1);
    outputs.number(written, 0);
    outputs.number(new int[] {Symbols.IDENTITY}, 1);
  }

  private int input(int label) {
    return readLower ? labels.lower(label) : labels.upper(label);
  }

  private int output(int label) {
    int symbol = readLower ? labels.upper(label) : labels.lower(label);
    if (symbol == Symbols.IDENTITY) {
      return input(label) == Symbols.IDENTITY ? symbol : Symbols.UNKNOWN;
    }
    return symbols.isText(symbol) || symbol == Symbols.UNKNOWN ? symbol : Symbols.EPSILON;
  }

  LookupTable build() {
    open.add(0);
    // Depth first, so that the states along a word lie near each other.
    while (open.size() > 0) {
      int state = open.pop();
      if (places[state] < 0) {
        layOut(state);
      }
    }
    link();
    boolean weighted = IntStream.range(0, weights.length).anyMatch(index -> weights[index] != 0);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int[] starts = new int[outputs.size() + 1];
    for (int output = LookupTable.COPY + 1; output < outputs.size(); output++) {
      for (int index = outputs.start(output); index < outputs.start(output + 1); index++) {
        int symbol = outputs.value(index);
        text.writeBytes((symbol == Symbols.UNKNOWN ? "?" : symbols.text(symbol)).getBytes(UTF_8));
      }
      starts[output + 1] = text.size();
    }
    return new LookupTable(
        symbols,
        splitterSymbols(),
        lookahead.bits(),
        Arrays.copyOf(cells, end),
        Arrays.copyOf(weights, weighted ? end / 2 + 1 : 0),
        text.toByteArray(),
        starts);
  }

  /** A character that the transducer has anywhere is not unknown, also if it is never read. */
  private BitSet splitterSymbols() {
    BitSet read = transducer.symbolsOn(!readLower);
    BitSet used = new BitSet();
    for (int symbol = Symbols.FIRST; symbol < symbols.size(); symbol++) {
      used.set(
          symbol,
          symbols.isText(symbol) && (read.get(symbol) || !symbols.isMultiCharacter(symbol)));
    }
    return used;
  }

  private void layOut(int state) {
    moves.clear();
    collect(state, 0, 0, MOST_ADDED + arcCount(state), 0);
    moves.sort(Comparator.comparingInt(Move::reads));
    int size = end + 1 + 2 * moves.size();
    if (size > LookupTable.MOST_CELLS) {
      throw SourceLocation.NOWHERE.error(
          "the transducer has "
              + automaton.arcs()
              + " arcs, which is too many to look words up in");
    }
    if (size > cells.length) {
      cells = Arrays.copyOf(cells, size * 2);
      weights = Arrays.copyOf(weights, size + 1);
    }
    places[state] = end;
    int head = end++;
    int silent = 0;
    for (Move move : moves) {
      silent += move.reads() == Symbols.EPSILON ? 1 : 0;
      weights[end / 2] = move.weight();
      cells[end++] = LookupTable.arc(move.input(), move.output(), move.target());
      cells[end++] = lookahead.mask(move.target());
      if (places[move.target()] < 0) {
        open.add(move.target());
      }
    }
    cells[head] =
        LookupTable.head(silent, moves.size() - silent)
            | (lookahead.isLooping(state) ? LookupTable.LOOPING : 0);
  }

  private int arcCount(int state) {
    return automaton.firstArc(state + 1) - automaton.firstArc(state);
  }

  /** Adds the moves from a state, after some silent arcs that have written and weighed so much. */
  private void collect(int state, int length, float weight, int mostMoves, int depth) {
    if (automaton.accepts(state)) {
      moves.add(new Move(Symbols.EDGE, Symbols.EDGE, outputs.number(written, length), weight, 0));
    }
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      int label = automaton.label(arc);
      int target = automaton.target(arc);
      if (input(label) == Symbols.EPSILON
          && canJoin(target, length + 1)
          && isPlain(target)
          && moves.size() < mostMoves
          && depth < written.length) {
        collect(target, write(label, length), weight + labels.weight(label), mostMoves, depth + 1);
      } else {
        addMove(label, target, length, weight);
      }
    }
  }

  /**
   * Tells whether a state has few arcs, none of which copies its input and so needs an output of
   * its own.
   */
  private boolean isPlain(int state) {
    boolean plain = arcCount(state) <= FEW_ARCS;
    for (int arc = automaton.firstArc(state); plain && arc < automaton.firstArc(state + 1); arc++) {
      plain = output(automaton.label(arc)) != Symbols.IDENTITY;
    }
    return plain;
  }

  /** Tells whether a move that has written so much can go on through a state. */
  private boolean canJoin(int state, int length) {
    return !lookahead.isLooping(state)
        && length < written.length
        && outputs.size() < LookupTable.MOST_OUTPUTS - 2 * LookupTable.MOST_SYMBOLS;
  }

  private int write(int label, int length) {
    written[length] = output(label);
    return output(label) == Symbols.EPSILON ? length : length + 1;
  }

  /** Adds an arc together with the silent arcs that follow it with no choice. */
  private void addMove(int label, int firstTarget, int earlierLength, float earlierWeight) {
    int length = write(label, earlierLength);
    float weight = earlierWeight + labels.weight(label);
    int target = firstTarget;
    while (output(label) != Symbols.IDENTITY && canJoin(target, length) && isPassage(target)) {
      int arc = automaton.firstArc(target);
      length = write(automaton.label(arc), length);
      weight += labels.weight(automaton.label(arc));
      target = automaton.target(arc);
    }
    moves.add(
        new Move(
            inputs[label],
            symbols.isFlag(input(label)) ? input(label) : inputs[label],
            outputs.number(written, length),
            weight,
            target));
  }

  private boolean isPassage(int state) {
    return arcCount(state) == 1
        && !automaton.accepts(state)
        && input(automaton.label(automaton.firstArc(state))) == Symbols.EPSILON;
  }

  /** Turns the targets from states into places. */
  private void link() {
    for (int cell = 0; cell < end; ) {
      long head = cells[cell++];
      for (int left = LookupTable.silentArcs(head) + LookupTable.readingArcs(head);
          left > 0;
          left--, cell += 2) {
        long arc = cells[cell];
        cells[cell] =
            LookupTable.arc(
                LookupTable.input(arc), LookupTable.output(arc), places[LookupTable.target(arc)]);
      }
    }
  }
}
