package org.morphwerk.fst;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits text into symbols, taking the longest that fits at each point. Immutable. */
public final class SymbolSplitter {
  private final Symbols symbols;
  private final Map<String, Integer> longer = new HashMap<>();

  /** By character: its own symbol, or 0. */
  private final int[] singles;

  /** By character: the length of the longest symbol of several that starts with it. */
  private final int[] longest;

  /** Takes the text symbols among {@code used}. */
  public SymbolSplitter(Symbols symbols, BitSet used) {
    this.symbols = symbols;
    int highest = 0;
    for (int symbol = Symbols.FIRST; symbol < symbols.size(); symbol++) {
      highest = Math.max(highest, symbols.text(symbol).charAt(0));
    }
    singles = new int[highest + 1];
    longest = new int[highest + 1];
    for (int symbol = used.nextSetBit(Symbols.FIRST);
        symbol >= 0 && symbol < symbols.size();
        symbol = used.nextSetBit(symbol + 1)) {
      String text = symbols.text(symbol);
      if (text.length() == 1) {
        singles[text.charAt(0)] = symbol;
      } else {
        longer.put(text, symbol);
        longest[text.charAt(0)] = Math.max(longest[text.charAt(0)], text.length());
      }
    }
  }

  /** Returns the longest symbol at an offset, or {@link Symbols#UNKNOWN} if none starts there. */
  public int at(String text, int offset) {
    char first = text.charAt(offset);
    if (first >= singles.length) {
      return Symbols.UNKNOWN;
    }
    for (int length = Math.min(longest[first], text.length() - offset); length > 1; length--) {
      Integer symbol = longer.get(text.substring(offset, offset + length));
      if (symbol != null) {
        return symbol;
      }
    }
    return singles[first] == 0 ? Symbols.UNKNOWN : singles[first];
  }

  /** Returns how much of the text the symbol that {@link #at} found covers. */
  public int length(int symbol, String text, int offset) {
    if (symbol == Symbols.UNKNOWN) {
      return Character.charCount(text.codePointAt(offset));
    }
    return longest[text.charAt(offset)] == 0 ? 1 : symbols.text(symbol).length();
  }

  /** Returns the texts of all the symbols; an unknown character is one of its own. */
  public List<String> split(String text) {
    List<String> parts = new ArrayList<>();
    for (int offset = 0; offset < text.length(); ) {
      int end = offset + length(at(text, offset), text, offset);
      parts.add(text.substring(offset, end));
      offset = end;
    }
    return parts;
  }
}
