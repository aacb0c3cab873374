package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.ExpressionReader;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Limit;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads patterns, and the statements {@code class} and {@code let} that name pieces of them. */
final class PatternReader {
  private static final Set<String> NOT_NAMES = Set.of("weight", "tagged", "otherwise");

  private final Alphabet alphabet;
  private final Map<String, Automaton> named = new LinkedHashMap<>();
  private final ExpressionReader expressions = new ExpressionReader(this::atom);
  private final Automaton anyLetter;
  private final Automaton anything;

  PatternReader(List<Statement> statements) {
    alphabet = Alphabet.of(statements);
    anyLetter = alphabet.anyOf(Alphabet.Kind.values());
    Algebra algebra = new Algebra(Limit.STATES);
    anything = algebra.minimal(algebra.star(anyLetter));
    for (Alphabet.Kind kind : Alphabet.Kind.values()) {
      named.put(kind.name().toLowerCase(Locale.ROOT), alphabet.anyOf(kind));
    }
    named.put("letter", alphabet.anyOf(Alphabet.Kind.UPPER, Alphabet.Kind.LOWER));
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Reads {@code class NAME = a e i} or {@code let NAME = expression}. */
  void define(Statement statement) {
    Cursor cursor = statement.line();
    String name = cursor.definition(named.keySet());
    try {
      read(name, statement, cursor);
    } finally {
      // If the definition is faulty, its uses are no further errors.
      named.putIfAbsent(name, anyLetter);
    }
  }

  private void read(String name, Statement statement, Cursor cursor) {
    if (statement.keyword().equals("let")) {
      named.put(name, expressions.expression(cursor));
    } else {
      List<Automaton> members = new ArrayList<>();
      do {
        members.add(alphabet.string(cursor.text("a letter or a string")));
        cursor.takeIf(",");
      } while (!cursor.atEnd());
      named.put(name, expressions.build(cursor, algebra -> algebra.union(members)));
    }
    cursor.expectEnd();
  }

  private @Nullable Automaton atom(Cursor cursor) {
    if (cursor.takeIf(".")) {
      return anyLetter;
    }
    if (cursor.takeIf("!")) {
      Automaton excluded = cursor.at("!") ? null : cursor.at("(") ? group(cursor) : atom(cursor);
      if (excluded == null) {
        throw cursor.unexpected("a class or a letter");
      }
      return expressions.build(cursor, algebra -> algebra.subtract(anyLetter, excluded));
    }
    if (cursor.at(Statement.Type.STRING)) {
      return alphabet.string(cursor.text("a string"));
    }
    if (!cursor.atWordOutside(NOT_NAMES) || cursor.atWordBefore("=")) {
      return null;
    }
    SourceLocation place = cursor.place();
    String name = cursor.word("a class");
    Automaton found = named.get(name);
    if (found == null) {
      throw place.error(Choices.unknown("class", name, named.keySet()) + " (letters go in quotes)");
    }
    return found;
  }

  private Automaton group(Cursor cursor) {
    cursor.expect("(");
    Automaton group = expressions.expression(cursor);
    cursor.expect(")");
    return group;
  }

  /** Reads a pattern. An empty one, like {@code otherwise}, matches every word. */
  WordPattern pattern(Cursor cursor) {
    if (cursor.takeIf("otherwise")) {
      return WordPattern.of(List.of(), false, false, alphabet, anything);
    }
    boolean fromStart = cursor.takeIf("^");
    List<PatternPart> stretches = new ArrayList<>();
    for (PatternPart next = stretch(cursor, stretches);
        next != null;
        next = stretch(cursor, stretches)) {
      stretches.add(next);
    }
    boolean toEnd = cursor.takeIf("$");
    if (cursor.at("|")) {
      throw cursor.place().error("alternatives go in round brackets: (\"a\" | \"b\")");
    }
    List<Automaton> row = new ArrayList<>();
    row.add(fromStart ? Automaton.EMPTY_STRING : anything);
    for (PatternPart stretch : stretches) {
      row.add(stretch.automaton());
    }
    row.add(toEnd ? Automaton.EMPTY_STRING : anything);
    Automaton backward =
        expressions.build(cursor, algebra -> algebra.reverse(algebra.concatenate(row)));
    if ((long) backward.states() * alphabet.size() > Limit.STATES.value()) {
      throw cursor
          .place()
          .error(Limit.STATES.exceeded("the number of states times letters for this pattern"));
    }
    return WordPattern.of(List.copyOf(stretches), fromStart, toEnd, alphabet, backward);
  }

  private @Nullable PatternPart stretch(Cursor cursor, List<PatternPart> before) {
    if (before.size() > Limit.NESTING_DEPTH.value()) {
      throw cursor
          .place()
          .error(Limit.NESTING_DEPTH.exceeded("the number of parts in this pattern"));
    }
    boolean bound = cursor.atWordBefore("=");
    String name = bound ? cursor.definition(ClauseReader.takenNames(before)) : "";
    Automaton item = expressions.item(cursor);
    if (item == null && bound) {
      throw cursor.unexpected("what '" + name + "' is to match");
    }
    return item == null ? null : new PatternPart(name, item, alphabet);
  }
}
