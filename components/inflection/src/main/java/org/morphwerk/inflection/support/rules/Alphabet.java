package org.morphwerk.inflection.support.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.support.notation.Statement;

/**
 * The labels that patterns are over: one for each letter that a grammar names, and one for all
 * other characters of each {@link Kind}.
 */
final class Alphabet {
  private static final int FIRST_NAMED = Kind.values().length + 1;

  private final int[] named;
  private final int[] latin = new int[256];

  /** A built-in class of characters. */
  enum Kind {
    UPPER,
    /** Also the letters of scripts that have no capitals, and accents. */
    LOWER,
    DIGIT,
    PUNCTUATION,
    SYMBOL;

    static Kind of(int letter) {
      return switch (Character.getType(letter)) {
        case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> UPPER;
        case Character.LOWERCASE_LETTER,
            Character.MODIFIER_LETTER,
            Character.OTHER_LETTER,
            Character.NON_SPACING_MARK,
            Character.COMBINING_SPACING_MARK ->
            LOWER;
        case Character.DECIMAL_DIGIT_NUMBER, Character.OTHER_NUMBER -> DIGIT;
        case Character.CONNECTOR_PUNCTUATION,
            Character.DASH_PUNCTUATION,
            Character.START_PUNCTUATION,
            Character.END_PUNCTUATION,
            Character.INITIAL_QUOTE_PUNCTUATION,
            Character.FINAL_QUOTE_PUNCTUATION,
            Character.OTHER_PUNCTUATION ->
            PUNCTUATION;
        default -> SYMBOL;
      };
    }

    @SuppressWarnings("EnumOrdinal") // Model files have these labels, so new kinds go last.
    int label() {
      return ordinal() + 1;
    }
  }

  static Alphabet of(List<Statement> statements) {
    BitSet letters = new BitSet();
    collect(statements, letters);
    return new Alphabet(letters.stream().toArray());
  }

  /** Takes the named letters, in order. */
  Alphabet(int[] named) {
    this.named = named;
    for (int letter = 0; letter < latin.length; letter++) {
      latin[letter] = find(letter);
    }
  }

  private static void collect(List<Statement> statements, BitSet letters) {
    for (Statement statement : statements) {
      for (int i = 0; i < statement.parts().size(); i++) {
        Statement.Part part = statement.parts().get(i);
        // The members of a class need no quotes, and follow "class NAME =".
        if (part.type() == Statement.Type.STRING
            || (i > 2 && statement.keyword().equals("class"))) {
          for (int at = 0; at < part.text().length(); at = part.text().offsetByCodePoints(at, 1)) {
            letters.set(part.text().codePointAt(at));
          }
        }
      }
      collect(statement.block(), letters);
    }
  }

  private int find(int letter) {
    int index = Arrays.binarySearch(named, letter);
    return index < 0 ? Kind.of(letter).label() : FIRST_NAMED + index;
  }

  int[] letters() {
    return named;
  }

  int label(int letter) {
    return letter < latin.length ? latin[letter] : find(letter);
  }

  /** Returns the highest label. */
  int size() {
    return FIRST_NAMED + named.length - 1;
  }

  /** Returns the letter of a label, or -1 if it stands for many. */
  int letter(int label) {
    return label < FIRST_NAMED ? -1 : named[label - FIRST_NAMED];
  }

  Automaton string(String text) {
    IntList labels = new IntList();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      labels.add(label(text.codePointAt(at)));
    }
    return Automaton.string(labels.toArray());
  }

  /** Returns the automaton of any one character of these kinds. */
  Automaton anyOf(Kind... kinds) {
    IntList labels = new IntList();
    for (Kind kind : kinds) {
      labels.add(kind.label());
      for (int letter : named) {
        if (Kind.of(letter) == kind) {
          labels.add(label(letter));
        }
      }
    }
    return Automaton.anyOf(labels.toArray());
  }
}
