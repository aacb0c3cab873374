package org.morphwerk.twolevel.internal.syntax;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A regular expression of twolc or of lexc. */
public sealed interface Regex {

  /** Returns the expressions directly below this one. */
  default List<Regex> parts() {
    return List.of();
  }

  /** Visits each atom that stands alone, and each pair. */
  default void forEachLeaf(Consumer<Regex> action) {
    if (this instanceof Atom || this instanceof Pair) {
      action.accept(this);
    }
    parts().forEach(part -> part.forEachLeaf(action));
  }

  /** Returns the expression with each atom replaced. */
  default Regex replace(UnaryOperator<Atom> replacement) {
    if (this instanceof Atom atom) {
      return replacement.apply(atom);
    } else if (this instanceof Pair pair) {
      return new Pair(replacement.apply(pair.upper), replacement.apply(pair.lower));
    } else if (this instanceof Joined joined) {
      return new Joined(
          joined.joiner, joined.parts.stream().map(part -> part.replace(replacement)).toList());
    } else if (this instanceof Repeated repeated) {
      return new Repeated(repeated.part.replace(replacement), repeated.least, repeated.most);
    } else if (this instanceof Weighted weighted) {
      return new Weighted(weighted.part.replace(replacement), weighted.weight);
    }
    Unary unary = (Unary) this;
    return new Unary(unary.operator, unary.part.replace(replacement));
  }

  /** What an atom is. */
  enum Kind {
    /** A symbol, or the name of a set, a definition or a variable. */
    NAME,
    /** A symbol in quotes or braces, which is never a name. */
    QUOTED,
    ZERO,
    ANY,
    /** {@code .#.} */
    EDGE,
    /** {@code #} in twolc: the edge of the word, or the symbol. */
    HASH
  }

  /** One side of a pair, or on its own both sides. */
  record Atom(Kind kind, String text, SourceOffset spot) implements Regex {}

  /** Two atoms with a colon between them. */
  record Pair(Atom upper, Atom lower) implements Regex {}

  /** The operators between expressions, all of which group from the left. */
  enum Joiner {
    CONCATENATION,
    UNION,
    INTERSECTION,
    DIFFERENCE,
    IGNORING,
    CROSS_PRODUCT,
    COMPOSITION
  }

  /** Expressions with the same operator between them. */
  record Joined(Joiner joiner, List<Regex> parts) implements Regex {}

  /** An expression around one other. */
  sealed interface Wrapper extends Regex {
    Regex part();

    @Override
    default List<Regex> parts() {
      return List.of(part());
    }
  }

  /** A repetition; {@code most} is -1 for no bound. */
  record Repeated(Regex part, int least, int most) implements Wrapper {}

  /** An expression whose paths all weigh more. */
  record Weighted(Regex part, float weight) implements Wrapper {}

  /** The other operators on one expression. */
  enum Operator {
    COMPLEMENT,
    TERM_COMPLEMENT,
    CONTAINS,
    CONTAINS_ONCE,
    CONTAINS_AT_MOST_ONCE,
    REVERSE,
    INVERT,
    UPPER,
    LOWER
  }

  /** An operator and its expression. */
  record Unary(Operator operator, Regex part) implements Wrapper {}
}
