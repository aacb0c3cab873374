package org.morphwerk.multitape.internal.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.multitape.internal.grammar.ApplicableRules;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.RuleLevel;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.TapeLexicon;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.Limit;
import org.morphwerk.support.Numbering;

/**
 * Compiles the rules of one level into a transducer. A state holds the positions in the tries, the
 * left contexts that have been read and the obligations on the rest of the word, so only states
 * that the lexicon reaches are built.
 */
final class LevelCompiler {
  private final TapeGrammar grammar;
  private final RuleLevel level;
  private final boolean hasLexicon;
  private final boolean isLast;
  private final Labels labels;
  private final Numbering<Morpheme> morphemes;
  private final ApplicableRules insertions;
  private final ApplicableRules readers;
  private final List<LeftContexts> contexts = new ArrayList<>();
  private final Numbering<State> states = new Numbering<>();

  private final Automaton.Builder builder = new Automaton.Builder();
  private final IntList nodes = new IntList();

  /** A state of the transducer, either before or after the optional insertion. */
  private record State(
      boolean inserting,
      TapeLexicon.Position position,
      List<Integer> left,
      Obligations obligations) {}

  /**
   * Prepares to compile.
   *
   * @param morphemes numbers those that the first level's upper side spells
   */
  LevelCompiler(TapeGrammar grammar, int number, Labels labels, Numbering<Morpheme> morphemes) {
    this.grammar = grammar;
    this.labels = labels;
    this.morphemes = morphemes;
    level = grammar.levels().get(number);
    hasLexicon = number == 0;
    isLast = number == grammar.levels().size() - 1;
    insertions = new ApplicableRules(grammar, number, true, true);
    readers = new ApplicableRules(grammar, number, false, true);
    List<TapeRule> all =
        Stream.concat(insertions.rules().stream(), readers.rules().stream()).toList();
    for (int tape = 0; tape <= level.tapes.size(); tape++) {
      contexts.add(new LeftContexts(all, tape));
    }
  }

  Automaton compile() {
    TapeLexicon.Position start = grammar.lexicon().start;
    node(
        new State(
            true,
            start,
            contexts.stream().map(one -> one.start).toList(),
            Obligations.none(level.tapes.size())));
    for (int number = 0; number < nodes.size(); number++) {
      // These states are objects, and cost far more than those of an automaton.
      TooManyStates.check(nodes.size() * 4L, Limit.STATES);
      State state = states.values().get(number);
      if (!state.inserting && state.position.equals(start) && state.obligations.mayEnd()) {
        builder.accept(nodes.get(number));
      }
      for (ApplicableRules.Option option :
          (state.inserting ? insertions : readers).at(state.position)) {
        step(nodes.get(number), state, option.rule(), option.move());
      }
    }
    return new Algebra(Limit.STATES).minimal(builder.build());
  }

  private int node(State state) {
    int number = states.of(state);
    if (number == nodes.size()) {
      nodes.add(number == 0 ? 0 : builder.state());
    }
    return nodes.get(number);
  }

  private boolean hasLeft(State state, TapeRule rule) {
    for (int tape = 0; tape < contexts.size(); tape++) {
      if (!rule.left.get(tape).isEmpty() && !contexts.get(tape).holds(state.left.get(tape), rule)) {
        return false;
      }
    }
    return true;
  }

  private void step(int from, State state, TapeRule rule, TapeLexicon.Move move) {
    if (!hasLeft(state, rule)) {
      return;
    }
    List<TapeRule> rivals =
        level.rivals(rule).stream().filter(rival -> hasLeft(state, rival)).toList();
    Obligations obligations =
        state.obligations.after(rule, move.ended(), rivals, grammar.space().any());
    if (obligations == null) {
      return;
    }
    List<Integer> left = new ArrayList<>(state.left);
    for (int tape = 0; tape < left.size(); tape++) {
      for (int symbol : rule.centre[tape]) {
        left.set(tape, contexts.get(tape).next(left.get(tape), symbol));
      }
    }
    path(
        from,
        upper(rule, move),
        lower(rule),
        node(new State(!state.inserting, move.position(), left, obligations)));
  }

  private int[] upper(TapeRule rule, TapeLexicon.Move move) {
    return hasLexicon
        ? move.ended().stream()
            .mapToInt(one -> labels.symbols().number(MorphemeSymbols.of(morphemes.of(one))))
            .toArray()
        : own(rule.centre[0]);
  }

  /** The last surface is spelt out, since a word does not show the boundaries of its symbols. */
  private int[] lower(TapeRule rule) {
    return isLast
        ? grammar
            .spelling(rule.surface())
            .codePoints()
            .map(c -> labels.symbols().number(Character.toString(c)))
            .toArray()
        : own(rule.surface());
  }

  private int[] own(int[] symbols) {
    return Arrays.stream(symbols)
        .map(symbol -> labels.symbols().number(grammar.symbols().text(symbol)))
        .toArray();
  }

  /** Pairs the two sides from the left. */
  private void path(int from, int[] upper, int[] lower, int to) {
    int length = Math.max(1, Math.max(upper.length, lower.length));
    int state = from;
    for (int i = 0; i < length; i++) {
      int next = i == length - 1 ? to : builder.state();
      builder.arc(
          state,
          labels.of(
              i < upper.length ? upper[i] : Symbols.EPSILON,
              i < lower.length ? lower[i] : Symbols.EPSILON,
              0),
          next);
      state = next;
    }
  }
}
