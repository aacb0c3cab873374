package org.morphwerk.fst;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** The symbols of a transducer, by number. It grows while a grammar is compiled, and not after. */
public final class Symbols {
  public static final int EPSILON = 0;

  /** Any symbol that is not in this table, and differs from the one on the other side. */
  public static final int UNKNOWN = 1;

  /** Any symbol that is not in this table, on both sides at once. */
  public static final int IDENTITY = 2;

  /** The edge of a word, which two-level rules see at both ends. */
  public static final int EDGE = 3;

  /** The first number of a symbol that a grammar names. */
  public static final int FIRST = 4;

  /** Starts the name of a marker. No symbol has a line end in it. */
  private static final String MARKER = "\n";

  private final List<String> texts =
      new ArrayList<>(List.of("", "@_UNKNOWN_SYMBOL_@", "@_IDENTITY_SYMBOL_@", "@#@"));
  private final Map<String, Integer> numbers = new HashMap<>();
  private final BitSet flags = new BitSet();
  private final BitSet markers = new BitSet();

  public Symbols() {
    for (int symbol = 0; symbol < FIRST; symbol++) {
      numbers.put(texts.get(symbol), symbol);
    }
  }

  /** Returns the number of a symbol, and adds it if it is new. */
  public int number(String text) {
    Integer number = numbers.get(text);
    if (number == null) {
      number = texts.size();
      numbers.put(text, number);
      texts.add(text);
      flags.set(number, FlagDiacritics.isFlag(text));
      markers.set(number, text.startsWith(MARKER));
    }
    return number;
  }

  /** Returns the number of a symbol, or -1. */
  public int find(String text) {
    return numbers.getOrDefault(text, -1);
  }

  /**
   * Returns a symbol that records something on a path. Rules do not see it, and composition drops
   * it.
   */
  public int marker(String name) {
    return number(MARKER + name);
  }

  public boolean isMarker(int symbol) {
    return markers.get(symbol);
  }

  public boolean isFlag(int symbol) {
    return flags.get(symbol);
  }

  /** Tells whether a symbol stands for characters of a word or a reading. */
  public boolean isText(int symbol) {
    return symbol >= FIRST && !isFlag(symbol) && !isMarker(symbol);
  }

  /** Tells whether a symbol is text of more than one character. */
  public boolean isMultiCharacter(int symbol) {
    String text = texts.get(symbol);
    return isText(symbol) && text.codePointCount(0, text.length()) > 1;
  }

  public String text(int symbol) {
    return texts.get(symbol);
  }

  public int size() {
    return texts.size();
  }

  public void write(ModelOutput out) {
    out.writeStrings(texts.subList(FIRST, texts.size()));
  }

  public static Symbols read(ModelInput in) {
    Symbols symbols = new Symbols();
    for (String text : in.readStrings()) {
      in.require(symbols.find(text) < 0, "a symbol is listed twice");
      symbols.number(text);
    }
    return symbols;
  }
}
