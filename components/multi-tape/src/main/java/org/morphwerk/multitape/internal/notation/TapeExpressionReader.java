package org.morphwerk.multitape.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Limit;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/**
 * Reads the expressions on the tapes of a rule, and substitutes the {@code expand} declarations in
 * them.
 */
final class TapeExpressionReader {
  private final SymbolDeclarations names;
  private final Map<String, Expansion> expansions = new HashMap<>();

  /** A symbol, a set, a variable or a sign, as it is written. */
  record Term(String text, Statement.Type type, SourceLocation place) {}

  /** The terms on each of some tapes. */
  record Row(List<List<Term>> tapes) {
    static Row empty(int width) {
      return new Row(Collections.nCopies(width, List.of()));
    }

    Row then(Row next) {
      return new Row(
          IntStream.range(0, tapes.size())
              .mapToObj(
                  i -> Stream.concat(tapes.get(i).stream(), next.tapes.get(i).stream()).toList())
              .toList());
    }
  }

  /** An {@code expand} declaration: each of its rows makes a rule of its own. */
  private record Expansion(List<String> parameters, List<Row> rows) {}

  TapeExpressionReader(SymbolDeclarations names) {
    this.names = names;
  }

  /** Reads {@code expand name(parameters) = rows | rows}. */
  void declare(Cursor cursor) {
    SourceLocation place = cursor.place();
    String name = cursor.word("a name");
    if (names.taken().contains(name)
        || expansions.containsKey(name)
        || names.symbols.find(name) >= 0) {
      throw place.error("the name '" + name + "' is taken already");
    }
    List<String> parameters = arguments(cursor).stream().map(Term::text).toList();
    cursor.expect("=");
    List<Row> rows = new ArrayList<>();
    try {
      do {
        rows.addAll(lexical(cursor));
      } while (cursor.takeIf("|"));
      cursor.expectEnd();
    } finally {
      // If it is faulty, its uses are no further errors.
      expansions.put(name, new Expansion(parameters, rows));
    }
  }

  private static List<Term> arguments(Cursor cursor) {
    List<Term> arguments = new ArrayList<>();
    if (cursor.touches() && cursor.takeIf("(")) {
      do {
        arguments.add(term(cursor));
      } while (cursor.takeIf(","));
      cursor.expect(")");
    }
    return arguments;
  }

  private static boolean atTerm(Cursor cursor) {
    return cursor.at(Statement.Type.STRING)
        || cursor.at(SymbolDeclarations.NOTHING)
        || cursor.atWordOutside(SymbolDeclarations.RESERVED)
        || Stream.of("+", ".", "^", "$").anyMatch(cursor::at);
  }

  private static Term term(Cursor cursor) {
    SourceLocation place = cursor.place();
    for (String sign : List.of("+", ".", "^", "$", SymbolDeclarations.NOTHING)) {
      if (cursor.takeIf(sign)) {
        return new Term(sign, Statement.Type.SIGN, place);
      }
    }
    Statement.Type type =
        cursor.at(Statement.Type.STRING) ? Statement.Type.STRING : Statement.Type.WORD;
    return new Term(SymbolDeclarations.text(cursor, "a symbol"), type, place);
  }

  private static boolean isNothing(Term term) {
    return term.type == Statement.Type.SIGN && term.text.equals(SymbolDeclarations.NOTHING);
  }

  /** Reads the terms on one tape. */
  List<Term> terms(Cursor cursor) {
    List<Term> terms = new ArrayList<>();
    while (atTerm(cursor)) {
      Term term = term(cursor);
      if (term.type == Statement.Type.WORD && expansions.containsKey(term.text)) {
        throw term.place.error(
            "'" + term.text + "' stands for all lexical tapes, and so cannot stand on one tape");
      }
      if (terms.size() == Limit.WORD_LENGTH.value()) {
        throw term.place.error(Limit.WORD_LENGTH.exceeded("the number of symbols in a row"));
      }
      terms.add(term);
    }
    terms.removeIf(TapeExpressionReader::isNothing);
    return terms;
  }

  /** Reads tuples, expansions and bare terms, which are on the first tape. Returns each choice. */
  List<Row> lexical(Cursor cursor) {
    int width = names.tapes.size();
    List<Row> rows = List.of(Row.empty(width));
    while (cursor.at("(") || atTerm(cursor)) {
      SourceLocation place = cursor.place();
      List<Row> next = cursor.takeIf("(") ? List.of(tuple(cursor, place)) : item(cursor);
      if ((long) rows.size() * next.size() > Limit.SUBRULES.value()) {
        throw place.error(Limit.SUBRULES.exceeded("the number of expansions"));
      }
      if (longest(rows) + longest(next) > Limit.WORD_LENGTH.value()) {
        throw place.error(Limit.WORD_LENGTH.exceeded("the number of symbols in a row"));
      }
      rows = rows.stream().flatMap(row -> next.stream().map(row::then)).toList();
    }
    return rows;
  }

  private static int longest(List<Row> rows) {
    return rows.stream().flatMap(row -> row.tapes.stream()).mapToInt(List::size).max().orElse(0);
  }

  private Row tuple(Cursor cursor, SourceLocation place) {
    List<List<Term>> tapes = new ArrayList<>();
    do {
      tapes.add(terms(cursor));
    } while (cursor.takeIf(","));
    cursor.expect(")");
    if (tapes.size() != names.tapes.size()) {
      throw place.error(
          "this has "
              + tapes.size()
              + (tapes.size() == 1 ? " tape" : " tapes")
              + ", and the grammar has "
              + names.tapes.size()
              + ": "
              + String.join(", ", names.tapes)
              + "; write - for an empty one");
    }
    return new Row(tapes);
  }

  private List<Row> item(Cursor cursor) {
    Term term = term(cursor);
    Expansion expansion = term.type == Statement.Type.WORD ? expansions.get(term.text) : null;
    if (expansion == null) {
      if (term.type == Statement.Type.WORD && cursor.touches() && cursor.at("(")) {
        throw term.place.error(Choices.unknown("expansion", term.text, expansions.keySet()));
      }
      List<List<Term>> tapes = new ArrayList<>(Row.empty(names.tapes.size()).tapes);
      tapes.set(0, isNothing(term) ? List.of() : List.of(term));
      return List.of(new Row(tapes));
    }
    List<Term> arguments = arguments(cursor);
    if (arguments.size() != expansion.parameters.size()) {
      throw term.place.error(
          "'"
              + term.text
              + "' is declared with "
              + expansion.parameters.size()
              + " in brackets, and has "
              + arguments.size()
              + " here");
    }
    UnaryOperator<Term> replace =
        one -> {
          int parameter =
              one.type == Statement.Type.WORD ? expansion.parameters.indexOf(one.text) : -1;
          return parameter < 0 ? one : arguments.get(parameter);
        };
    return expansion.rows.stream()
        .map(
            row ->
                new Row(
                    row.tapes.stream()
                        .map(
                            tape ->
                                tape.stream().map(replace).filter(one -> !isNothing(one)).toList())
                        .toList()))
        .toList();
  }
}
