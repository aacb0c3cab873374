package org.morphwerk.multitape.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.support.Limit;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.FeatureSet;

/**
 * The finite-state approximation of the word grammar: the follow sets, and agreement in the
 * features that pass through every rule. It accepts every word that the grammar does, and a few
 * more.
 */
final class Morphotactics {
  private final TapeGrammar grammar;
  private final List<Morpheme> kinds = new ArrayList<>();
  private final int[] kindOf;
  private final Map<BitSet, FeatureSet> awaited = new HashMap<>();
  private final Automaton automaton;

  /** The slots that are open, and those features so far that a later morpheme could clash with. */
  private record State(BitSet open, FeatureSet features) {}

  Morphotactics(TapeGrammar grammar, List<Morpheme> morphemes) {
    this.grammar = grammar;
    Numbering<List<Object>> numbers = new Numbering<>();
    kindOf = new int[morphemes.size()];
    for (int i = 0; i < kindOf.length; i++) {
      kindOf[i] = numbers.of(morphemes.get(i).kind());
      if (kindOf[i] == kinds.size()) {
        kinds.add(morphemes.get(i));
      }
    }
    automaton = build();
  }

  private Automaton build() {
    Automaton.Builder builder = new Automaton.Builder();
    Numbering<State> states = new Numbering<>();

    List<FeatureSet> agreeing =
        kinds.stream().map(one -> grammar.words().global(one.features())).toList();
    states.of(new State(grammar.follow().start(), grammar.space().any()));
    for (int number = 0; number < states.values().size(); number++) {
      TooManyStates.check(number * 4L, Limit.STATES);
      State state = states.values().get(number);
      if (grammar.follow().mayEnd(state.open)) {
        builder.accept(number);
      }
      for (int kind = 0; kind < kinds.size(); kind++) {
        FeatureSet features = state.features.unify(agreeing.get(kind));
        BitSet open =
            features == null ? new BitSet() : grammar.follow().after(state.open, kinds.get(kind));
        if (features != null && !open.isEmpty()) {
          builder.arc(
              number,
              kind + 1,
              states.of(
                  new State(open, features.only(awaited.computeIfAbsent(open, this::awaited)))));
        }
      }
    }
    builder.reserve(states.values().size());
    return new Algebra(Limit.STATES).minimal(builder.build());
  }

  /** Returns a set that states each feature which a morpheme still to come may state. */
  private FeatureSet awaited(BitSet open) {
    BitSet reached = (BitSet) open.clone();
    Set<Morpheme> coming = new HashSet<>();
    for (int before = -1; before < reached.cardinality(); ) {
      before = reached.cardinality();
      for (Morpheme kind : kinds) {
        BitSet next = grammar.follow().after(reached, kind);
        if (!next.isEmpty()) {
          coming.add(kind);
          reached.or(next);
        }
      }
    }
    return grammar
        .words()
        .stating(name -> coming.stream().anyMatch(one -> one.features().states(name)));
  }

  /** Keeps the paths of a transducer whose morphemes are in an order that is allowed. */
  Automaton restrict(Automaton paths, Labels labels) {
    int[] kindOfLabel = new int[labels.size()];
    for (int label = 0; label < labels.size(); label++) {
      String upper = labels.symbols().text(labels.upper(label));
      kindOfLabel[label] = upper.isEmpty() ? -1 : kindOf[MorphemeSymbols.at(upper, 0)];
    }
    Automaton.Builder builder = new Automaton.Builder();
    PairNumbers states = new PairNumbers();
    states.number(0, 0);
    for (int state = 0; state < states.size(); state++) {
      TooManyStates.check(states.size(), Limit.STATES);
      int path = states.first(state);
      int order = states.second(state);
      if (paths.accepts(path) && automaton.accepts(order)) {
        builder.accept(state);
      }
      for (int arc = paths.firstArc(path); arc < paths.firstArc(path + 1); arc++) {
        int kind = kindOfLabel[paths.label(arc)];
        int next = kind < 0 ? order : automaton.next(order, kind + 1);
        if (next >= 0) {
          builder.arc(state, paths.label(arc), states.number(paths.target(arc), next));
        }
      }
    }
    builder.reserve(states.size());
    return Algebra.minimalOfDeterministic(Paths.trim(builder.build()));
  }
}
