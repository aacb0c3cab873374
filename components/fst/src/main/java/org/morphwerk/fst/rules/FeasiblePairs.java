package org.morphwerk.fst.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Symbols;

/** The pairs of a lexical and a surface symbol that a set of two-level rules allows, by number. */
public final class FeasiblePairs {
  /** Stands for each symbol that the rules do not know, paired with itself. */
  public static final int OTHER = 0;

  /** The edge of the word. */
  public static final int EDGE = 1;

  private static final int[] NONE = {};
  private static final int[] ONLY_OTHER = {OTHER};

  private final PairNumbers pairs = new PairNumbers();
  private final Map<Integer, int[]> byLexical = new HashMap<>();
  private final BitSet known = new BitSet();

  public FeasiblePairs() {
    add(Symbols.IDENTITY, Symbols.IDENTITY);
    add(Symbols.EDGE, Symbols.EDGE);
    known.set(Symbols.EPSILON);
  }

  /** Makes a pair feasible, and returns its number. */
  public int add(int lexical, int surface) {
    int before = size();
    int pair = pairs.number(lexical, surface);
    if (pair == before) {
      int[] earlier = byLexical.getOrDefault(lexical, NONE);
      int[] all = Arrays.copyOf(earlier, earlier.length + 1);
      all[earlier.length] = pair;
      byLexical.put(lexical, all);
      known.set(lexical);
      known.set(surface);
    }
    return pair;
  }

  /** Returns the number of a pair, or -1. */
  public int find(int lexical, int surface) {
    return pairs.find(lexical, surface);
  }

  /**
   * Returns the pairs for a lexical symbol; for epsilon, the insertions. Do not change the array.
   */
  public int[] of(int lexical) {
    return known.get(lexical) ? byLexical.getOrDefault(lexical, NONE) : ONLY_OTHER;
  }

  /** Tells whether a symbol is on either side of a pair. */
  public boolean knows(int symbol) {
    return known.get(symbol);
  }

  /** Tells whether a lexical symbol passes by without the rules' taking a step. */
  public boolean overlooks(int symbol, Symbols symbols) {
    return symbol == Symbols.EPSILON
        || symbols.isMarker(symbol)
        || (symbols.isFlag(symbol) && !knows(symbol));
  }

  public int lexical(int pair) {
    return pairs.first(pair);
  }

  public int surface(int pair) {
    return pairs.second(pair);
  }

  /** Returns what a pair makes of a lexical symbol, which for {@link #OTHER} is that symbol. */
  public int realise(int pair, int lexical) {
    return pair == OTHER ? lexical : surface(pair);
  }

  public int size() {
    return pairs.size();
  }

  public void write(ModelOutput out) {
    out.writeCount(size());
    for (int pair = 0; pair < size(); pair++) {
      out.writeCount(lexical(pair));
      out.writeCount(surface(pair));
    }
  }

  public static FeasiblePairs read(ModelInput in, Symbols symbols) {
    FeasiblePairs pairs = new FeasiblePairs();
    for (int left = in.readSize(2); left > 0; left--) {
      pairs.add(in.readIndex(symbols.size()), in.readIndex(symbols.size()));
    }
    return pairs;
  }
}
