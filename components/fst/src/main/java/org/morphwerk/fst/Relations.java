package org.morphwerk.fst;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.support.Limit;

/** Projection, cross product and composition of transducers that share one table of labels. */
public final class Relations {
  private final Labels labels;
  private final Limit limit;
  private final Algebra algebra;

  public Relations(Labels labels, Limit limit) {
    this.labels = labels;
    this.limit = limit;
    algebra = new Algebra(limit);
  }

  /** Returns the identity relation on one side. */
  public Automaton project(Automaton relation, boolean upper) {
    return relation.relabel(
        label -> {
          int symbol = upper ? labels.upper(label) : labels.lower(label);
          symbol = symbol == Symbols.UNKNOWN ? Symbols.IDENTITY : symbol;
          return labels.of(symbol, symbol, labels.weight(label));
        });
  }

  /** Pairs every upper string of one relation with every lower string of another, from the left. */
  public Automaton cross(Automaton upperSide, Automaton lowerSide) {
    Automaton first = algebra.minimal(project(upperSide, true));
    Automaton second = algebra.minimal(project(lowerSide, false));
    Automaton.Builder builder = new Automaton.Builder();
    PairNumbers states = new PairNumbers();
    states.number(0, 0);
    for (int state = 0; state < states.size(); state++) {
      TooManyStates.check(states.size(), limit);
      for (Move up : moves(first, states.first(state))) {
        for (Move down : moves(second, states.second(state))) {
          if (up.target() < 0 && down.target() < 0) {
            builder.accept(state);
          } else {
            join(
                builder,
                state,
                up.label(),
                down.label(),
                states.number(up.target(), down.target()));
          }
        }
      }
    }
    builder.reserve(states.size());
    return builder.build();
  }

  /** An arc, or with target -1 the end of a string, after which its side is padded. */
  private record Move(int label, int target) {}

  private static List<Move> moves(Automaton automaton, int state) {
    List<Move> moves = new ArrayList<>();
    if (state < 0 || automaton.accepts(state)) {
      moves.add(new Move(Automaton.EPSILON, -1));
    }
    for (int arc = state < 0 ? 0 : automaton.firstArc(state);
        state >= 0 && arc < automaton.firstArc(state + 1);
        arc++) {
      moves.add(new Move(automaton.label(arc), automaton.target(arc)));
    }
    return moves;
  }

  /**
   * Adds the arc from one label's upper symbol to another's lower, which are not bound to be equal.
   */
  private void join(Automaton.Builder builder, int source, int above, int below, int target) {
    int upper = labels.upper(above) == Symbols.IDENTITY ? Symbols.UNKNOWN : labels.upper(above);
    int lower = labels.lower(below) == Symbols.IDENTITY ? Symbols.UNKNOWN : labels.lower(below);
    float weight = labels.weight(above) + labels.weight(below);
    if (upper == Symbols.UNKNOWN && lower == Symbols.UNKNOWN) {
      builder.arc(source, labels.of(Symbols.IDENTITY, Symbols.IDENTITY, weight), target);
    }
    builder.arc(source, labels.of(upper, lower, weight), target);
  }

  /** Feeds the lower side of one relation to the upper side of another. */
  public Automaton compose(Automaton upperRelation, Automaton lowerRelation) {
    Automaton first = algebra.minimal(upperRelation);
    Automaton second = algebra.minimal(lowerRelation);
    Automaton.Builder builder = new Automaton.Builder();
    // The second's state is doubled. Odd means that it has just moved alone, and then the first may
    // not: otherwise each order of their epsilon moves would be a path.
    PairNumbers states = new PairNumbers();
    states.number(0, 0);
    for (int state = 0; state < states.size(); state++) {
      TooManyStates.check(states.size(), limit);
      int left = states.first(state);
      int right = states.second(state) / 2;
      if (first.accepts(left) && second.accepts(right)) {
        builder.accept(state);
      }
      for (int arc = first.firstArc(left); arc < first.firstArc(left + 1); arc++) {
        if (labels.lower(first.label(arc)) == Symbols.EPSILON && states.second(state) % 2 == 0) {
          builder.arc(state, first.label(arc), states.number(first.target(arc), right * 2));
        }
      }
      for (int other = second.firstArc(right); other < second.firstArc(right + 1); other++) {
        int below = second.label(other);
        if (labels.upper(below) == Symbols.EPSILON) {
          builder.arc(state, below, states.number(left, second.target(other) * 2 + 1));
          continue;
        }
        for (int arc = first.firstArc(left); arc < first.firstArc(left + 1); arc++) {
          if (known(labels.lower(first.label(arc))) == known(labels.upper(below))) {
            builder.arc(
                state,
                through(first.label(arc), below),
                states.number(first.target(arc), second.target(other) * 2));
          }
        }
      }
    }
    builder.reserve(states.size());
    return builder.build();
  }

  private static int known(int symbol) {
    return symbol == Symbols.IDENTITY ? Symbols.UNKNOWN : symbol;
  }

  private int through(int above, int below) {
    boolean same =
        labels.upper(above) == Symbols.IDENTITY && labels.lower(below) == Symbols.IDENTITY;
    float weight = labels.weight(above) + labels.weight(below);
    return same
        ? labels.of(Symbols.IDENTITY, Symbols.IDENTITY, weight)
        : labels.of(known(labels.upper(above)), known(labels.lower(below)), weight);
  }
}
