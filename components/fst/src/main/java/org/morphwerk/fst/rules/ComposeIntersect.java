package org.morphwerk.fst.rules;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.Limit;

/**
 * Applies two-level rules to the lower side of a lexicon, intersecting them only along its paths.
 *
 * <p>A node is a state of the lexicon, a state of the rules and a phase. Each arc remembers the
 * lexicon's label, so that one can ask afterwards which of the lexicon's paths have survived.
 */
public final class ComposeIntersect {
  /**
   * The phases: outside the word's first edge, inside, inside after an insertion, outside the last.
   */
  private static final int BEFORE = 0;

  private static final int INSIDE = 1;
  private static final int INSERTED = 2;
  private static final int AFTER = 3;
  private static final int PHASES = 4;

  private final Automaton lexicon;
  private final Labels labels;

  private final LazyIntersection rules;
  private final PairNumbers nodes = new PairNumbers();

  /** The graph's labels: a label of the lexicon, or epsilon, and the surface symbol. */
  private final PairNumbers moves = new PairNumbers();

  /** For each label of the lexicon its pairs, and the move for each; null if rules overlook it. */
  private final int[] @Nullable [] pairsOfLabel;

  private final int[][] movesOfLabel;
  private final Automaton graph;
  private final BitSet live;

  public ComposeIntersect(Transducer source, FeasiblePairs pairs, List<RuleAutomaton> automata) {

    lexicon = source.automaton();
    labels = source.labels();
    rules = new LazyIntersection(automata, pairs.size());
    moves.number(Automaton.EPSILON, Symbols.EPSILON);
    pairsOfLabel = new int[labels.size()][];
    movesOfLabel = new int[labels.size()][];
    for (int label = 0; label < labels.size(); label++) {
      int from = label;
      int lower = labels.lower(label);
      if (label != Automaton.EPSILON && pairs.overlooks(lower, labels.symbols())) {
        movesOfLabel[label] =
            new int[] {
              moves.number(label, labels.symbols().isMarker(lower) ? Symbols.EPSILON : lower)
            };
      } else {
        pairsOfLabel[label] = pairs.of(lower);
        movesOfLabel[label] =
            Arrays.stream(pairs.of(lower))
                .map(pair -> moves.number(from, pairs.realise(pair, lower)))
                .toArray();
      }
    }
    graph = explore();
    live = Paths.live(graph);
  }

  private Automaton explore() {
    Automaton.Builder builder = new Automaton.Builder();
    nodes.number(BEFORE, 0);
    for (int node = 0; node < nodes.size(); node++) {
      TooManyStates.check(nodes.size(), Limit.STATES);
      int state = nodes.first(node) / PHASES;
      int phase = nodes.first(node) % PHASES;
      int rule = nodes.second(node);
      boolean inside = phase == INSIDE || phase == INSERTED;
      follow(builder, node, Automaton.EPSILON, state * PHASES + (inside ? INSERTED : phase));
      if (phase == BEFORE || (inside && lexicon.accepts(state))) {
        int next = rules.next(rule, FeasiblePairs.EDGE);
        if (next != RuleAutomaton.FAILED) {
          builder.arc(node, Automaton.EPSILON, nodes.number(inside ? AFTER : INSIDE, next));
        }
      } else if (phase == AFTER && rules.accepts(rule)) {
        builder.accept(node);
      }
      for (int arc = lexicon.firstArc(state); inside && arc < lexicon.firstArc(state + 1); arc++) {
        int label = lexicon.label(arc);
        int target = lexicon.target(arc) * PHASES + INSIDE;
        if (pairsOfLabel[label] != null) {
          follow(builder, node, label, target);
        } else if (phase == INSIDE) {
          // Insertions wait until after what the rules overlook, or each order would be a path.
          builder.arc(node, movesOfLabel[label][0], nodes.number(target, rule));
        }
      }
    }
    builder.reserve(nodes.size());
    return builder.build();
  }

  private void follow(Automaton.Builder builder, int node, int label, int target) {
    int[] choices = requireNonNull(pairsOfLabel[label]);
    for (int choice = 0; choice < choices.length; choice++) {
      int next = rules.next(nodes.second(node), choices[choice]);
      if (next != RuleAutomaton.FAILED) {
        builder.arc(node, movesOfLabel[label][choice], nodes.number(target, next));
      }
    }
  }

  /**
   * Returns the relation from the lexicon's upper side to the surface: trimmed, but not minimal.
   */
  public Transducer result() {
    int[] labelOfMove = new int[moves.size()];
    Arrays.setAll(
        labelOfMove,
        move ->
            labels.of(
                labels.upper(moves.first(move)),
                moves.second(move),
                labels.weight(moves.first(move))));
    return new Transducer(Paths.trim(graph, live).relabel(move -> labelOfMove[move]), labels);
  }

  /**
   * Returns, for each of some states of the lexicon, the nodes in which a word passes through it.
   */
  public Map<Integer, IntList> survivors(BitSet states) {
    Map<Integer, IntList> found = new HashMap<>();
    for (int node = live.nextSetBit(0); node >= 0; node = live.nextSetBit(node + 1)) {
      if (nodes.first(node) % PHASES == INSIDE && states.get(nodes.first(node) / PHASES)) {
        found.computeIfAbsent(nodes.first(node) / PHASES, state -> new IntList()).add(node);
      }
    }
    return found;
  }

  /** Tells whether some word goes on from a node with these labels of the lexicon. */
  public boolean continues(int start, int[] path) {
    PairNumbers reached = new PairNumbers();
    reached.number(start, 0);
    // Depth first, since most paths survive.
    IntList open = new IntList();
    open.add(0);
    while (open.size() > 0) {
      int item = open.pop();
      int node = reached.first(item);
      int done = reached.second(item);
      if (done == path.length) {
        return true;
      }
      for (int step = 0; step < 2; step++) {
        for (int move : movesOfLabel[step == 0 ? Automaton.EPSILON : path[done]]) {
          int next = graph.next(node, move);
          int fresh = reached.size();
          if (next >= 0 && live.get(next) && reached.number(next, done + step) == fresh) {
            open.add(fresh);
          }
        }
      }
    }
    return false;
  }
}
