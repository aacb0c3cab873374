package org.morphwerk.rulelearning.internal;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.support.pairs.Column;

/** Escapes symbols for lexc and twolc, in a way that both Morphwerk and HFST read. */
final class SymbolEscapes {
  private static final String BOUNDARIES = "+>^|~=»";

  private final int boundary;
  private final boolean wordsHavePlus;

  /** Chooses for the boundary a character that is in no word and in no tag. */
  SymbolEscapes(List<GrammarEntry> entries) {
    BitSet used = new BitSet();
    for (GrammarEntry entry : entries) {
      (entry.pair().source() + entry.pair().target() + String.join("", entry.morphs().morphs()))
          .codePoints()
          .forEach(used::set);
    }
    wordsHavePlus = used.get('+');
    entries.forEach(entry -> entry.pair().reading().codePoints().forEach(used::set));
    boundary =
        BOUNDARIES
            .chars()
            .filter(sign -> !used.get(sign))
            .findFirst()
            .orElse(used.nextClearBit('─'));
  }

  int boundary() {
    return boundary;
  }

  /**
   * Tells whether tags can be declared as one symbol. They cannot if it could match inside a word,
   * or has a character that HFST mishandles, such as a space.
   */
  boolean canDeclare(String tags) {
    return !wordsHavePlus
        && tags.codePoints().allMatch(c -> c > ' ' && c < 0x7F && c != '@' && c != '%');
  }

  /** Writes one side of a pair for twolc. */
  String symbol(int symbol) {
    if (symbol == Column.NOTHING) {
      return "0";
    }
    int character = symbol == Column.BOUNDARY ? boundary : symbol;
    return (Character.isLetter(character) ? "" : "%") + Character.toString(character);
  }

  String pair(Column column) {
    if (column.lexical() == Column.EDGE) {
      return ".#.";
    }
    return symbol(column.lexical())
        + (column.lexical() == column.surface() ? "" : ":" + symbol(column.surface()));
  }

  /** Writes a text for lexc. */
  static String form(String text) {
    StringBuilder form = new StringBuilder();
    if (text.matches("(?i)(END|LEXICON|Multichar_Symbols|Definitions|NOFLAGS).*")
        && text.chars().limit(3).anyMatch(Character::isUpperCase)) {
      form.append('%');
    }
    text.codePoints()
        .forEach(
            c -> {
              boolean plain =
                  c < 0x80
                      ? Character.isLetterOrDigit(c) || "+-'.,".indexOf(c) >= 0
                      : !Character.isSpaceChar(c);
              form.append(plain && c != '0' ? "" : "%").appendCodePoint(c);
            });
    return form.toString();
  }
}
