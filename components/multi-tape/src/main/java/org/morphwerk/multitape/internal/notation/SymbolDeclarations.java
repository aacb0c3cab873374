package org.morphwerk.multitape.internal.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.compiler.MorphemeSymbols;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** The tapes, alphabets, sets and variables of one grammar. */
final class SymbolDeclarations {
  static final String SURFACE = "surface";
  static final String NOTHING = "-";
  static final Set<String> RESERVED = Set.of(NOTHING, "_", "lexical", SURFACE, "with");

  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9a-fA-F]{4})");

  final Symbols symbols;
  final int boundary;

  /** False for a second grammar, which has no lexicon. */
  final boolean hasBoundaries;

  final List<String> tapes = new ArrayList<>();
  final BitSet unwritten = new BitSet();
  final Map<String, BitSet> sets = new LinkedHashMap<>();
  final Map<String, BitSet> variables = new LinkedHashMap<>();
  private final Map<String, BitSet> alphabets = new HashMap<>(Map.of(SURFACE, new BitSet()));

  SymbolDeclarations(Symbols symbols, boolean hasBoundaries) {
    this.hasBoundaries = hasBoundaries;
    this.symbols = symbols;
    boundary = symbols.marker("+");
  }

  /** Takes a word or a string, in which {@code \}{@code u0730} is a character by its number. */
  static String text(Cursor cursor, String what) {
    return ESCAPE
        .matcher(cursor.text(what))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** Returns the alphabet of a lexical tape, or after the last of them that of the surface. */
  BitSet alphabet(int tape) {
    return requireNonNull(alphabets.get(name(tape)));
  }

  private String name(int tape) {
    return tape == tapes.size() ? SURFACE : tapes.get(tape);
  }

  String title(int tape) {
    return tape == tapes.size() ? "the surface" : "the tape " + name(tape);
  }

  List<BitSet> alphabets() {
    return IntStream.rangeClosed(0, tapes.size()).mapToObj(this::alphabet).toList();
  }

  void addTape(String name, BitSet alphabet) {
    tapes.add(name);
    alphabets.put(name, alphabet);
  }

  /** Reads the sets first, since alphabets may name them, and then what depends on them. */
  void declare(List<Statement> statements, ErrorCollector errors) {
    for (String keyword : List.of("set", "tape", SURFACE, "unwritten", "variable")) {
      for (Statement statement : statements) {
        if (statement.keyword().equals(keyword)) {
          errors.attempt(() -> declare(keyword, statement.line()));
        }
      }
    }
    BitSet known = new BitSet();
    alphabets.values().forEach(known::or);
    for (Statement statement : statements) {
      if (statement.keyword().equals("set") && errors.isEmpty()) {
        errors.attempt(() -> checkSet(statement.line(), known));
      }
    }
  }

  private void checkSet(Cursor cursor, BitSet known) {
    cursor.definition(List.of());
    while (!cursor.atEnd()) {
      SourceLocation place = cursor.place();
      String text = text(cursor, "a symbol");
      if (!sets.containsKey(text) && !known.get(symbols.number(text))) {
        throw place.error(unknown(text, "any tape"));
      }
      cursor.takeIf(",");
    }
  }

  private void declare(String keyword, Cursor cursor) {
    switch (keyword) {
      case "set" -> {
        String name = cursor.definition(taken());
        sets.put(name, members(cursor));
      }
      case "tape" -> {
        String name = cursor.definition(alphabets.keySet());
        addTape(name, members(cursor));
      }
      case "variable" -> {
        List<String> names = new ArrayList<>();
        do {
          SourceLocation place = cursor.place();
          String name = cursor.word("a name, or 'in' and a set,");
          if (taken().contains(name) || (symbols.find(name) >= 0 && isSymbol(symbols.find(name)))) {
            throw place.error("the name '" + name + "' is taken already");
          }
          names.add(name);
          cursor.takeIf(",");
        } while (!cursor.takeIf("in"));
        BitSet members = requireNonNull(sets.get(cursor.oneOf("set", sets.keySet())));
        cursor.expectEnd();
        names.forEach(name -> variables.put(name, members));
      }
      default -> {
        cursor.expect("=");
        BitSet members = members(cursor);
        alphabet(tapes.size()).or(members);
        unwritten.or(keyword.equals(SURFACE) ? new BitSet() : members);
      }
    }
  }

  private boolean isSymbol(int symbol) {
    return alphabets.values().stream().anyMatch(alphabet -> alphabet.get(symbol));
  }

  Set<String> taken() {
    Set<String> taken = new HashSet<>(RESERVED);
    taken.addAll(sets.keySet());
    taken.addAll(variables.keySet());
    return taken;
  }

  private BitSet members(Cursor cursor) {
    BitSet members = new BitSet();
    do {
      SourceLocation place = cursor.place();
      boolean quoted = cursor.at(Statement.Type.STRING);
      String text = text(cursor, "a symbol or a set");
      if (!quoted && sets.containsKey(text)) {
        members.or(sets.get(text));
      } else if (!quoted && (RESERVED.contains(text) || text.matches("[a-zA-Z]{3,}[\\w-]*"))) {
        // A misspelt set must not pass for a long symbol.
        throw place.error(
            Choices.unknown("set", text, sets.keySet()) + " (a symbol of that name needs quotes)");
      } else if (!symbols.isText(symbols.number(text))
          || text.codePointAt(0) >= MorphemeSymbols.FIRST) {
        throw place.error("'" + text + "' cannot be a symbol");
      } else {
        members.set(symbols.number(text));
      }
      cursor.takeIf(",");
    } while (!cursor.atEnd());
    return members;
  }

  /** Says what is wrong with a name that is none of a tape's symbols. */
  String unknown(String text, String tape) {
    if (text.codePointCount(0, text.length()) < 3
        || (symbols.find(text) >= 0 && isSymbol(symbols.find(text)))) {
      return "'" + text + "' is not in the alphabet of " + tape + ", nor a set or a variable";
    }
    return Choices.unknown("set", text, sets.keySet()) + " (symbols have spaces between them)";
  }
}
