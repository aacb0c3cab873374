package org.morphwerk.fst.rules;

import java.util.List;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.SequenceNumbers;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.support.Limit;

/**
 * The intersection of rule automata, whose states and arcs are built on demand. The full
 * intersection would consist mostly of strings that no lexicon has.
 */
final class LazyIntersection {
  private final RuleAutomaton[] rules;
  private final SequenceNumbers states = new SequenceNumbers();
  private final PairNumbers asked = new PairNumbers();
  private final IntList answers = new IntList();
  private final int[] scratch;

  /** For each pair the rule that refused it last, which is likely to refuse it again. */
  private final int[] strictest;

  LazyIntersection(List<RuleAutomaton> rules, int pairs) {
    this.rules = rules.toArray(RuleAutomaton[]::new);
    scratch = new int[rules.size()];
    strictest = new int[pairs];
    states.number(scratch, scratch.length);
  }

  /** Returns the state after a pair, or {@link RuleAutomaton#FAILED}. The start is state 0. */
  int next(int state, int pair) {
    int start = states.start(state);
    if (rules.length > 0
        && rules[strictest[pair]].next(states.value(start + strictest[pair]), pair)
            == RuleAutomaton.FAILED) {
      return RuleAutomaton.FAILED;
    }
    int question = asked.number(state, pair);
    if (question == answers.size()) {
      answers.add(compute(start, pair));
    }
    return answers.get(question);
  }

  private int compute(int start, int pair) {
    for (int rule = 0; rule < rules.length; rule++) {
      scratch[rule] = rules[rule].next(states.value(start + rule), pair);
      if (scratch[rule] == RuleAutomaton.FAILED) {
        strictest[pair] = rule;
        return RuleAutomaton.FAILED;
      }
    }
    // A state costs an int a rule, so its memory is what has to be bounded.
    TooManyStates.check((long) states.size() * rules.length / 8, Limit.STATES);
    return states.number(scratch, scratch.length);
  }

  boolean accepts(int state) {
    for (int rule = 0; rule < rules.length; rule++) {
      if (!rules[rule].accepts(states.value(states.start(state) + rule))) {
        return false;
      }
    }
    return true;
  }
}
