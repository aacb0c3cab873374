package org.morphwerk.fst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.Limit;
import org.morphwerk.support.notation.Cursor;

/** Reads the regular expressions of Morphwerk's own notations: {@code ( | ) ? * +} around atoms. */
public final class ExpressionReader {
  private final Algebra algebra = new Algebra(Limit.RULE_STATES);
  private final Atoms atoms;

  /** Reads what the operators apply to. */
  @FunctionalInterface
  public interface Atoms {
    /** Returns a minimal automaton, or null if no atom is next. */
    @Nullable Automaton read(Cursor cursor);
  }

  public ExpressionReader(Atoms atoms) {
    this.atoms = atoms;
  }

  /** Reads a whole expression, and returns its minimal automaton. */
  public Automaton expression(Cursor cursor) {
    List<Automaton> choices = new ArrayList<>();
    do {
      List<Automaton> items = new ArrayList<>();
      for (Automaton item = item(cursor); item != null; item = item(cursor)) {
        items.add(item);
      }
      if (items.isEmpty()) {
        throw cursor.atWordBefore("=")
            ? cursor.place().error("a part can be named only outside brackets, as in v=(…)?")
            : cursor.unexpected("an expression");
      }
      choices.add(
          items.size() == 1 ? items.get(0) : build(cursor, with -> with.concatenate(items)));
    } while (cursor.takeIf("|"));
    return choices.size() == 1 ? choices.get(0) : build(cursor, with -> with.union(choices));
  }

  /** Reads an atom or a group with its operators, or returns null if neither is next. */
  public @Nullable Automaton item(Cursor cursor) {
    Automaton item;
    if (cursor.takeIf("(")) {
      item = expression(cursor);
      cursor.expect(")");
    } else {
      item = atoms.read(cursor);
    }
    while (item != null && (cursor.at("?") || cursor.at("*") || cursor.at("+"))) {
      Automaton repeated = item;
      boolean optional = cursor.takeIf("?");
      int least = optional || cursor.takeIf("*") || !cursor.takeIf("+") ? 0 : 1;
      item = build(cursor, with -> with.repeat(repeated, least, optional ? 1 : -1));
    }
    return item;
  }

  /** Returns the minimal automaton for a construction. One that is too large is an error here. */
  public Automaton build(Cursor cursor, Function<Algebra, Automaton> construction) {
    try {
      return algebra.minimal(construction.apply(algebra));
    } catch (TooManyStates e) {
      throw cursor
          .place()
          .error(Limit.RULE_STATES.exceeded("the number of states for this expression"));
    }
  }
}
