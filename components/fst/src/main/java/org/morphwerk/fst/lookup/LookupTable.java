package org.morphwerk.fst.lookup;

import java.util.BitSet;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.FlagDiacritics;
import org.morphwerk.fst.SymbolSplitter;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;

/**
 * A transducer laid out for look-up in one direction. Immutable.
 *
 * <p>A state is a run of longs: a head, then two for each arc. The head counts the arcs that read
 * nothing, which come first, and those that read a symbol, which are sorted by it. Acceptance is an
 * arc that reads {@link Symbols#EDGE}. An arc's first long packs its input, output and target. Its
 * second has a bit for each symbol that can be read next after it, so the search turns away from
 * most dead ends without touching their memory.
 */
public final class LookupTable {

  /** The output that repeats the unknown character just read. Output 0 is none. */
  static final int COPY = 1;

  static final int MOST_SYMBOLS = 1 << 16;
  static final int MOST_OUTPUTS = 1 << 20;
  static final int MOST_CELLS = 1 << 28;

  /** In a head: the state may lie on a loop that reads nothing. */
  static final long LOOPING = 1L << 63;

  final long[] cells;

  /** By an arc's cell, halved; empty if there are no weights. */
  final float[] weights;

  /** The outputs in UTF-8, one after another. */
  final byte[] outputs;

  final int[] outputStarts;

  /** The bit of each input symbol in the arcs' masks. Rare symbols share one. */
  final byte[] bits;

  final Symbols symbols;
  final SymbolSplitter splitter;
  final FlagDiacritics flags;
  final boolean readsMarks;
  private final BitSet inputs;

  LookupTable(
      Symbols symbols,
      BitSet inputs,
      byte[] bits,
      long[] cells,
      float[] weights,
      byte[] outputs,
      int[] outputStarts) {
    this.symbols = symbols;
    this.inputs = inputs;
    this.bits = bits;
    this.cells = cells;
    this.weights = weights;
    this.outputs = outputs;
    this.outputStarts = outputStarts;
    splitter = new SymbolSplitter(symbols, inputs);
    flags = new FlagDiacritics(symbols);
    boolean marks = false;
    for (int symbol = Symbols.FIRST; symbol < symbols.size(); symbol++) {
      String text = symbols.text(symbol);
      marks |= inputs.get(symbol) && isMark(text.charAt(text.length() - 1));
    }
    readsMarks = marks;
  }

  /** Tells whether a character joins the one before it in NFC, as accents and Korean jamo do. */
  static boolean isMark(char c) {
    return c >= 0x300
        && (Character.getType(c) == Character.NON_SPACING_MARK || (c >= 0x1161 && c <= 0x11C2));
  }

  /** Lays out a transducer to read its lower side, which is analysis, or else its upper. */
  public static LookupTable of(Transducer transducer, boolean readLower) {
    return new TableBuilder(transducer, readLower).build();
  }

  /** Returns a search with scratch space of its own, for one thread. */
  public Lookup newLookup() {
    return new Lookup(this);
  }

  static long head(int silent, int reading) {
    return (long) reading << 32 | silent;
  }

  static int silentArcs(long head) {
    return (int) head;
  }

  static int readingArcs(long head) {
    return (int) (head >>> 32) & Integer.MAX_VALUE;
  }

  static long arc(int input, int output, int target) {
    return (long) target << 36 | (long) output << 16 | input;
  }

  static int input(long arc) {
    return (int) arc & (MOST_SYMBOLS - 1);
  }

  static int output(long arc) {
    return (int) (arc >>> 16) & (MOST_OUTPUTS - 1);
  }

  static int target(long arc) {
    return (int) (arc >>> 36);
  }

  public void write(ModelOutput out) {
    out.writeBytes(inputs.toByteArray());
    out.writeBytes(bits);
    out.writeLongs(cells);
    out.writeFloats(weights);
    out.writeBytes(outputs);
    out.writeInts(outputStarts);
  }

  /**
   * Reads a table. Checking each arc would double the time, so {@link Lookup} notices a bad one.
   */
  public static LookupTable read(ModelInput in, Symbols symbols) {
    return new LookupTable(
        symbols,
        BitSet.valueOf(in.readBytes()),
        in.readBytes(),
        in.readLongs(),
        in.readFloats(),
        in.readBytes(),
        in.readInts());
  }
}
