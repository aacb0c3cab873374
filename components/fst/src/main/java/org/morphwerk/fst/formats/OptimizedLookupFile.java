package org.morphwerk.fst.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;

/**
 * Reads HFST's optimized-lookup files, with or without weights. The input is the upper side.
 *
 * <p>A state is an address in one of two tables. In the index table it has an entry for finality
 * and then one for each input symbol, which points into the transition table. In the transition
 * table it has an entry for finality and then its arcs. Addresses in that table have the top bit
 * set.
 */
public final class OptimizedLookupFile {
  private static final byte[] MAGIC = "HFST\0".getBytes(UTF_8);
  private static final int NO_SYMBOL = 0xFFFF;
  private static final int INDEX_ENTRY = 6;
  private static final int PROPERTIES = 9;

  private final ByteBuffer bytes;
  private final Labels labels = new Labels(new Symbols());
  private final Automaton.Builder builder = new Automaton.Builder();

  /** Numbers the addresses. Address -1 is the one final state. */
  private final PairNumbers states = new PairNumbers();

  private final int inputSymbols;
  private final int[] symbols;
  private final boolean weighted;
  private final int indexCount;
  private final int transitionCount;
  private final int indexStart;

  private OptimizedLookupFile(ByteBuffer bytes) {
    this.bytes = bytes;
    inputSymbols = bytes.getChar();
    symbols = new int[bytes.getChar()];
    indexCount = bytes.getInt();
    transitionCount = bytes.getInt();
    // The counts of states and of arcs.
    bytes.getLong();
    weighted = bytes.getInt() != 0;
    bytes.position(bytes.position() + (PROPERTIES - 1) * Integer.BYTES);
    for (int symbol = 0; symbol < symbols.length; symbol++) {
      int start = bytes.position();
      int length = 0;
      while (bytes.get() != 0) {
        length++;
      }
      symbols[symbol] =
          symbol == 0
              ? Symbols.EPSILON
              : labels
                  .symbols()
                  .number(new String(bytes.array(), bytes.arrayOffset() + start, length, UTF_8));
    }
    indexStart = bytes.position();
    if (indexCount < 1
        || transitionCount < 0
        || (long) indexCount * INDEX_ENTRY + (long) transitionCount * (weighted ? 12 : 8)
            > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
  }

  /** Tells whether a file starts as all of HFST's files do. */
  public static boolean isHfst(byte[] file) {
    return file.length >= MAGIC.length
        && Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  public static Transducer read(String name, byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    try {
      if (isHfst(file)) {
        int length = bytes.position(MAGIC.length).getChar();
        if (!new String(file, bytes.position() + 1, length, UTF_8).contains("type\0HFST_OL")) {
          throw SourceLocation.of(name)
              .error(
                  "this HFST file is not in the optimized-lookup format; convert it with"
                      + " hfst-fst2fst -O");
        }
        bytes.position(bytes.position() + 1 + length);
      }
      OptimizedLookupFile reader = new OptimizedLookupFile(bytes);
      if (isHfst(
          Arrays.copyOfRange(
              file,
              reader.transition(reader.transitionCount),
              reader.transition(reader.transitionCount) + MAGIC.length))) {
        throw SourceLocation.of(name)
            .error("this file holds several transducers; take it apart with hfst-split");
      }
      return reader.transducer();
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw SourceLocation.of(name).error("this optimized-lookup file is truncated or damaged");
    }
  }

  private Transducer transducer() {
    states.number(0, 0);
    builder.accept(states.number(-1, 0));
    for (int state = 0; state < states.size(); state++) {
      int address = states.first(state);
      if (address >= 0) {
        fromIndex(state, address);
      } else if (address != -1) {
        int entry = address & Integer.MAX_VALUE;
        if (bytes.getInt(transition(entry)) == -1 && bytes.getInt(transition(entry) + 4) == 1) {
          accept(state, weight(entry));
        }
        arcs(state, entry + 1, input -> true);
      }
    }
    builder.reserve(states.size());
    return new Transducer(Paths.trim(builder.build()), labels);
  }

  private void fromIndex(int state, int address) {
    int head = indexStart + Objects.checkIndex(address, indexCount) * INDEX_ENTRY;
    if (bytes.getChar(head) == NO_SYMBOL && bytes.getInt(head + 2) != -1) {
      accept(state, weighted ? bytes.getFloat(head + 2) : 0);
    }
    for (int symbol = 0; symbol < inputSymbols && address + 1 + symbol < indexCount; symbol++) {
      int entry = head + (1 + symbol) * INDEX_ENTRY;
      int own = symbol;
      if (bytes.getChar(entry) == symbol) {
        // Flags are filed under epsilon.
        arcs(
            state,
            bytes.getInt(entry + 2) & Integer.MAX_VALUE,
            input -> own == (labels.symbols().isFlag(symbols[input]) ? 0 : input));
      }
    }
  }

  private void arcs(int state, int first, IntPredicate belongs) {
    for (int entry = first; entry < transitionCount; entry++) {
      int input = bytes.getChar(transition(entry));
      if (input == NO_SYMBOL || !belongs.test(input)) {
        return;
      }
      int label =
          labels.of(symbols[input], symbols[bytes.getChar(transition(entry) + 2)], weight(entry));
      builder.arc(state, label, states.number(bytes.getInt(transition(entry) + 4), 0));
    }
  }

  private void accept(int state, float weight) {
    builder.arc(state, labels.of(Symbols.EPSILON, Symbols.EPSILON, weight), states.number(-1, 0));
  }

  private int transition(int entry) {
    return Math.toIntExact(
        indexStart + (long) indexCount * INDEX_ENTRY + (long) entry * (weighted ? 12 : 8));
  }

  private float weight(int entry) {
    return weighted ? bytes.getFloat(transition(entry) + 8) : 0;
  }
}
