package org.morphwerk.twolevel.internal.compiler;

import org.morphwerk.fst.Symbols;

/** Writes symbols and pairs for messages. */
public final class PairText {
  private PairText() {}

  public static String of(Symbols symbols, int symbol) {
    return switch (symbol) {
      case Symbols.EPSILON -> "0";
      case Symbols.EDGE -> ".#.";
      case Symbols.UNKNOWN, Symbols.IDENTITY -> "?";
      default -> symbols.text(symbol).equals("0") ? "%0" : symbols.text(symbol).replace(" ", "␣");
    };
  }

  public static String of(Symbols symbols, int lexical, int surface) {
    return of(symbols, lexical) + (lexical == surface ? "" : ":" + of(symbols, surface));
  }
}
