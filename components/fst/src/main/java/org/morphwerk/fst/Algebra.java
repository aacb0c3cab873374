package org.morphwerk.fst;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.morphwerk.support.Limit;

/**
 * The regular operations on automata, under a limit on the number of states. A result is minimal
 * only where a method says so, since it is fastest to combine the parts with epsilon arcs and to
 * minimise once.
 */
public final class Algebra {
  private static final int EPSILON = Automaton.EPSILON;

  private final Limit limit;

  public Algebra(Limit limit) {
    this.limit = limit;
  }

  private Automaton built(Automaton.Builder builder) {
    TooManyStates.check(builder, limit);
    return builder.build();
  }

  /** Returns the minimal deterministic automaton. */
  public Automaton minimal(Automaton automaton) {
    return minimalOfTrimmed(Paths.trim(automaton));
  }

  Automaton minimalOfTrimmed(Automaton automaton) {
    return Minimizer.minimize(Determinizer.determinize(automaton, -1, limit));
  }

  /** Returns the minimal automaton for one that is deterministic already. */
  public static Automaton minimalOfDeterministic(Automaton automaton) {
    return Minimizer.minimize(Paths.trim(automaton));
  }

  /**
   * As {@link #minimal}, but faster if a state accepts all strings over the labels 1 to {@code
   * labels}.
   */
  public Automaton minimalOver(Automaton automaton, int labels) {
    Automaton trimmed = Paths.trim(automaton);
    int absorbing = -1;
    for (int state = 0; state < trimmed.states() && absorbing < 0; state++) {
      int loops = 0;
      for (int arc = trimmed.firstArc(state); arc < trimmed.firstArc(state + 1); arc++) {
        loops += trimmed.target(arc) == state && trimmed.label(arc) == loops + 1 ? 1 : 0;
      }
      absorbing = trimmed.accepts(state) && loops == labels ? state : -1;
    }
    return Minimizer.minimize(Determinizer.determinize(trimmed, absorbing, limit));
  }

  public Automaton union(List<Automaton> parts) {
    Automaton.Builder builder = new Automaton.Builder();
    int end = builder.state();
    builder.accept(end);
    for (Automaton part : parts) {
      builder.embed(0, EPSILON, part, EPSILON, end);
      TooManyStates.check(builder, limit);
    }
    return builder.build();
  }

  public Automaton concatenate(List<Automaton> parts) {
    Automaton.Builder builder = new Automaton.Builder();
    int end = 0;
    for (Automaton part : parts) {
      int start = end;
      end = builder.state();
      builder.embed(start, EPSILON, part, EPSILON, end);
      TooManyStates.check(builder, limit);
    }
    builder.accept(end);
    return builder.build();
  }

  public Automaton star(Automaton part) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.accept(0);
    builder.embed(0, EPSILON, part, EPSILON, 0);
    return built(builder);
  }

  /** Repeats from {@code least} to {@code most} times, or without end if that is negative. */
  public Automaton repeat(Automaton part, int least, int most) {
    TooManyStates.check((long) Math.max(least, most) * part.states(), limit);
    List<Automaton> parts = new ArrayList<>(Collections.nCopies(least, part));
    if (most < 0) {
      parts.add(star(part));
    } else if (most < least) {
      return Automaton.NOTHING;
    } else {
      parts.addAll(Collections.nCopies(most - least, union(List.of(part, Automaton.EMPTY_STRING))));
    }
    return concatenate(parts);
  }

  public Automaton reverse(Automaton automaton) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.reserve(automaton.states() + 1);
    builder.accept(1);
    for (int state = 0; state < automaton.states(); state++) {
      if (automaton.accepts(state)) {
        builder.arc(0, EPSILON, state + 1);
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        builder.arc(automaton.target(arc) + 1, automaton.label(arc), state + 1);
      }
    }
    return built(builder);
  }

  /**
   * Returns the strings of one automaton with those of another put in anywhere, any number of
   * times.
   */
  public Automaton ignore(Automaton automaton, Automaton ignored) {
    Automaton host = minimal(automaton);
    Automaton guest = minimal(ignored);
    TooManyStates.check((long) host.states() * guest.states(), limit);
    Automaton.Builder builder = copy(host, -1, Automaton.NOTHING);
    for (int state = 0; state < host.states(); state++) {
      builder.embed(state, EPSILON, guest, EPSILON, state);
    }
    return built(builder);
  }

  /** Replaces each arc that has a label by an automaton. */
  public Automaton substitute(Automaton automaton, int label, Automaton replacement) {
    return built(copy(automaton, label, replacement));
  }

  private Automaton.Builder copy(Automaton automaton, int label, Automaton replacement) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.reserve(automaton.states());
    for (int state = 0; state < automaton.states(); state++) {
      if (automaton.accepts(state)) {
        builder.accept(state);
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        if (automaton.label(arc) == label) {
          builder.embed(state, EPSILON, replacement, EPSILON, automaton.target(arc));
        } else {
          builder.arc(state, automaton.label(arc), automaton.target(arc));
        }
      }
    }
    return builder;
  }

  /** Intersects two deterministic automata. The result is deterministic. */
  public Automaton intersect(Automaton first, Automaton second) {
    return product(first, second, true);
  }

  /** Takes one deterministic automaton from another. The result is deterministic. */
  public Automaton subtract(Automaton first, Automaton second) {
    return product(first, second, false);
  }

  private Automaton product(Automaton first, Automaton second, boolean inSecond) {
    Automaton.Builder builder = new Automaton.Builder();
    PairNumbers states = new PairNumbers();
    states.number(0, 0);
    for (int state = 0; state < states.size(); state++) {
      TooManyStates.check(states.size(), limit);
      int left = states.first(state);
      int right = states.second(state);
      if (first.accepts(left) && (right >= 0 && second.accepts(right)) == inSecond) {
        builder.accept(state);
      }
      int other = right < 0 ? 0 : second.firstArc(right);
      int end = right < 0 ? 0 : second.firstArc(right + 1);
      for (int arc = first.firstArc(left); arc < first.firstArc(left + 1); arc++) {
        while (other < end && second.label(other) < first.label(arc)) {
          other++;
        }
        int next =
            other < end && second.label(other) == first.label(arc) ? second.target(other) : -1;
        if (next >= 0 || !inSecond) {
          builder.arc(state, first.label(arc), states.number(first.target(arc), next));
        }
      }
    }
    builder.reserve(states.size());
    return builder.build();
  }
}
