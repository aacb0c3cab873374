package org.morphwerk.twolevel.internal.compiler;

import java.util.List;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/**
 * One direction of a rule, compiled for one centre pair.
 *
 * @param arrow any but {@code <=>}
 * @param centre a feasible pair, or -1 for a centre that is an expression
 * @param rules the one rule; for {@code =>} all those whose contexts were pooled
 */
public record Constraint(
    TwolcFile.Arrow arrow,
    int centre,
    List<TwolcFile.Rule> rules,
    RuleAutomaton automaton,
    Matcher matcher) {

  /** Finds contexts in a string of pairs. */
  @FunctionalInterface
  public interface Matcher {
    /**
     * Tells whether a context fits around the pairs from {@code from} to {@code to}, which may be
     * none.
     */
    boolean fits(TwolcFile.Context context, int[] pairs, int from, int to);
  }
}
