package org.morphwerk.fst;

import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;

/**
 * Thrown when an automaton exceeds its limit of states. The caller that knows which part of the
 * grammar was being compiled turns it into a message.
 */
public final class TooManyStates extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  private TooManyStates(Limit limit) {
    super(limit.exceeded("the number of states"));
    this.limit = limit;
  }

  public static void check(long states, Limit limit) {
    if (states > limit.value()) {
      throw new TooManyStates(limit);
    }
  }

  /** Checks its arcs too, which take the room if it has many symbols. Four count as a state. */
  static void check(Automaton.Builder builder, Limit limit) {
    check(builder.states(), limit);
    check(builder.arcs() / 4, Limit.STATES);
  }

  /** Returns the error for the user, about the automaton for {@code what}. */
  public InputException at(SourceLocation place, String what) {
    return place.error(limit.exceeded("the number of states for " + what));
  }
}
