package org.morphwerk.multitape.internal.compiler;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.Numbering;

/**
 * An automaton for one tape, built on demand. A state records only which left contexts have just
 * been read.
 */
final class LeftContexts {
  /** Each context and all its beginnings, with their last symbol first. */
  private final Numbering<List<BitSet>> beginnings = new Numbering<>();

  private final IntList shorter = new IntList();
  private final Numbering<BitSet> states = new Numbering<>();
  private final PairNumbers asked = new PairNumbers();
  private final IntList answers = new IntList();
  private final Map<TapeRule, Integer> ofRule = new HashMap<>();
  final int start;

  LeftContexts(List<TapeRule> rules, int tape) {
    number(List.of());
    rules.forEach(rule -> ofRule.put(rule, number(rule.left.get(tape))));
    BitSet nothing = new BitSet();
    nothing.set(0);
    start = next(states.of(nothing), Symbols.EDGE);
  }

  private int number(List<BitSet> context) {
    int before = context.isEmpty() ? 0 : number(context.subList(1, context.size()));
    int number = beginnings.of(context);
    if (number == shorter.size()) {
      shorter.add(before);
    }
    return number;
  }

  int next(int state, int symbol) {
    int question = asked.number(state, symbol);
    if (question == answers.size()) {
      BitSet read = states.values().get(state);
      BitSet next = new BitSet();
      for (int i = 0; i < shorter.size(); i++) {
        next.set(
            i,
            i == 0 || (read.get(shorter.get(i)) && beginnings.values().get(i).get(0).get(symbol)));
      }
      answers.add(states.of(next));
    }
    return answers.get(question);
  }

  boolean holds(int state, TapeRule rule) {
    return states.values().get(state).get(ofRule.getOrDefault(rule, 0));
  }
}
