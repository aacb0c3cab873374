package org.morphwerk.twolevel.internal.compiler;

import java.util.List;
import java.util.function.BinaryOperator;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.support.Limit;
import org.morphwerk.twolevel.internal.syntax.Regex;

/**
 * Compiles regular expressions into automata. Subclasses define the leaves and the alphabet for
 * lexc and for twolc.
 */
abstract class RegexCompiler {
  protected final Algebra algebra;

  private int depth;

  RegexCompiler(Limit limit) {
    algebra = new Algebra(limit);
  }

  /** Returns the automaton for any one symbol or pair. */
  abstract Automaton any();

  /** Compiles a leaf, or an operator that only one of the two languages has. */
  abstract Automaton special(Regex regex);

  /** Returns the minimal automaton for all strings. */
  final Automaton everything() {
    Automaton one = any();
    Automaton.Builder all = new Automaton.Builder();
    all.accept(0);
    for (int arc = 0; arc < one.arcs(); arc++) {
      all.arc(0, one.label(arc), 0);
    }
    return all.build();
  }

  final Automaton minimal(Regex regex) {
    return algebra.minimal(compile(regex));
  }

  /** Compiles an operand whose strings are compared with others. */
  Automaton compared(Regex regex) {
    return minimal(regex);
  }

  /** Returns how many expressions the one in hand lies in, also through definitions. */
  final int depth() {
    return depth;
  }

  Automaton compile(Regex regex) {
    depth++;
    try {
      return operate(regex);
    } finally {
      depth--;
    }
  }

  private Automaton operate(Regex regex) {
    if (regex instanceof Regex.Repeated repeated) {
      return algebra.repeat(
          repeated.most() > 1 ? minimal(repeated.part()) : compile(repeated.part()),
          repeated.least(),
          repeated.most());
    }
    if (regex instanceof Regex.Joined joined) {
      return switch (joined.joiner()) {
        case CONCATENATION ->
            algebra.concatenate(joined.parts().stream().map(this::compile).toList());
        case UNION -> algebra.union(joined.parts().stream().map(this::compile).toList());
        case INTERSECTION ->
            joined.parts().stream().map(this::compared).reduce(algebra::intersect).orElseThrow();
        case DIFFERENCE ->
            joined.parts().stream().map(this::compared).reduce(algebra::subtract).orElseThrow();
        case IGNORING -> fold(joined, algebra::ignore);
        default -> special(regex);
      };
    }
    if (regex instanceof Regex.Unary unary) {
      return switch (unary.operator()) {
        case COMPLEMENT -> algebra.subtract(everything(), compared(unary.part()));
        case TERM_COMPLEMENT -> algebra.subtract(any(), compared(unary.part()));
        case CONTAINS -> containing(compile(unary.part()));
        case CONTAINS_ONCE ->
            algebra.subtract(
                containing(compile(unary.part())), containing(twice(compared(unary.part()))));
        case CONTAINS_AT_MOST_ONCE ->
            algebra.subtract(everything(), containing(twice(compared(unary.part()))));
        case REVERSE -> algebra.reverse(compile(unary.part()));
        default -> special(regex);
      };
    }
    return special(regex);
  }

  final Automaton fold(Regex.Joined joined, BinaryOperator<Automaton> operation) {
    return joined.parts().stream().map(this::minimal).reduce(operation).orElseThrow();
  }

  final Automaton sequence(Automaton... parts) {
    return algebra.minimal(algebra.concatenate(List.of(parts)));
  }

  private Automaton containing(Automaton part) {
    return sequence(everything(), part, everything());
  }

  /**
   * Returns strings that have two matches. In twolc the second starts after the first has ended.
   */
  Automaton twice(Automaton part) {
    return sequence(part, everything(), part);
  }
}
