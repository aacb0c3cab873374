package org.morphwerk.multitape.internal.interpreter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.multitape.internal.grammar.ApplicableRules;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.RuleLevel;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.TapeLexicon;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;

/**
 * The procedure PARTITION of Kiraz (1996): a depth-first search for the ways to cut the lexical
 * tapes and the surface into pieces that rules license.
 */
final class PartitionSearch {
  /** How often a search may come back to where it was, as the compiled grammar's may. */
  private static final int MOST_LAPS = 3;

  /** Keeps the recursion well within a thread's stack. */
  private static final int DEEPEST = 1200;

  private static final int STEP = 10;

  private final TapeGrammar grammar;
  private final RuleLevel level;
  private final Source source;
  private final @Nullable SurfaceAutomaton surface;
  private final ApplicableRules insertions;
  private final ApplicableRules readers;
  private final Map<List<Object>, Boolean> promising = new HashMap<>();
  private final Partition partition;
  private final List<Point> laps = new ArrayList<>();
  private Consumer<Partition> found = one -> {};
  private boolean lenient;
  private Budget budget = new Budget();

  /**
   * Where the lexical symbols come from.
   *
   * @param tapes null if the lexicon is to find them
   * @param entries the morphemes that the tapes spell, if they are known
   */
  record Source(@Nullable List<List<Integer>> tapes, @Nullable List<LexicalEntry> entries) {}

  /**
   * Where the search is: in the lexicon, the word grammar and the surface, and after how many
   * morphemes.
   */
  private record Point(
      TapeLexicon.Position position, BitSet open, FeatureSet agreed, int state, int morphemes) {}

  /**
   * Prepares a search.
   *
   * @param surface the surfaces that are wanted; null for all
   */
  PartitionSearch(
      TapeGrammar grammar,
      ApplicableRules insertions,
      ApplicableRules readers,
      Source source,
      @Nullable Automaton surface) {
    this.grammar = grammar;
    this.insertions = insertions;
    this.readers = readers;
    level = insertions.level();
    this.source = source;
    this.surface = surface == null ? null : new SurfaceAutomaton(surface);
    partition =
        new Partition(
            new ArrayList<>(),
            Stream.generate(IntList::new).limit(insertions.rules().get(0).centre.length).toList());
  }

  /**
   * Hands over each partition whose rules have their left contexts. It changes after the call.
   *
   * @param withFaults whether those are wanted too whose right contexts or agreement have already
   *     failed
   */
  void run(boolean withFaults, Budget shared, Consumer<Partition> consumer) {
    budget = shared;
    lenient = withFaults;
    found = consumer;
    turn(
        true,
        new Point(grammar.lexicon().start, grammar.follow().start(), grammar.space().any(), 0, 0));
  }

  private void turn(boolean inserting, Point point) {
    // A step here costs as much as many of an automaton.
    budget.steps -= STEP;
    if (budget.steps < 0 || partition.steps().size() > DEEPEST) {
      budget.capped = true;
      return;
    }
    boolean between = !inserting && point.position.equals(grammar.lexicon().start);
    if (between && isComplete(point)) {
      found.accept(partition);
    }
    Point lap = new Point(point.position, point.open, point.agreed, point.state, 0);
    boolean mayLoop = between && source.tapes == null;
    if (mayLoop && Collections.frequency(laps, lap) > MOST_LAPS) {
      budget.capped = true;
      return;
    }
    int before = laps.size();
    if (mayLoop) {
      laps.add(lap);
    }
    for (ApplicableRules.Option option : (inserting ? insertions : readers).at(point.position)) {
      int state = isGiven(option.rule()) ? write(point.state, option.rule().surface()) : -1;
      if (state >= 0) {
        step(option.rule(), option.move(), point, state, !inserting);
      }
    }
    laps.subList(before, laps.size()).clear();
  }

  /**
   * Tells whether what has been begun on the first tape can end in a morpheme that may come next.
   */
  private boolean isPromising(int node, BitSet open, FeatureSet agreed) {
    return node == 0
        || source.tapes != null
        || !level.firstTapeLeads
        || promising.computeIfAbsent(
            List.of(node, open, agreed),
            key ->
                grammar.lexicon().below(node).stream()
                    .anyMatch(
                        entry ->
                            agreed.unifiable(entry.features())
                                && !grammar
                                    .follow()
                                    .after(open, new Morpheme(entry, entry.features()))
                                    .isEmpty()));
  }

  private boolean isComplete(Point point) {
    List<List<Integer>> tapes = source.tapes;
    return (surface == null || surface.accepts(point.state))
        && (tapes == null
            ? grammar.follow().mayEnd(point.open)
            : IntStream.range(0, tapes.size())
                .allMatch(tape -> tapes.get(tape).size() == partition.tapes().get(tape).size()));
  }

  private int write(int from, int[] symbols) {
    int state = from;
    for (int i = 0; surface != null && state >= 0 && i < symbols.length; i++) {
      state = surface.next(state, symbols[i]);
    }
    return state;
  }

  private boolean isGiven(TapeRule rule) {
    for (int tape = 0; source.tapes != null && tape < source.tapes.size(); tape++) {
      List<Integer> given = source.tapes.get(tape);
      int at = partition.tapes().get(tape).size();
      for (int symbol : rule.centre[tape]) {
        if (at == given.size() || given.get(at++) != symbol) {
          return false;
        }
      }
    }
    return true;
  }

  private void step(
      TapeRule rule, TapeLexicon.Move move, Point point, int state, boolean insertingNext) {
    List<IntList> tapes = partition.tapes();
    if (!partition.hasLeft(rule, tape -> tapes.get(tape).size())) {
      return;
    }
    BitSet open = point.open;
    FeatureSet agreed = point.agreed;
    int count = point.morphemes;
    for (Morpheme morpheme : move.ended()) {
      agreed = lenient ? agreed : agreed.unify(grammar.words().global(morpheme.features()));
      if (agreed == null) {
        return;
      }
      open = source.entries == null ? grammar.follow().after(open, morpheme) : open;
      if (source.entries == null
          ? open.isEmpty()
          : !source.entries.get(count++).equals(morpheme.entry())) {
        return;
      }
    }
    if (rule.centre[0].length > 0 && !isPromising(move.position().nodes().get(0), open, agreed)) {
      return;
    }
    List<Partition.Step> path = partition.steps();
    List<Integer> starts = tapes.stream().map(IntList::size).toList();
    path.add(new Partition.Step(rule, starts, move.ended()));
    for (int tape = 0; tape < tapes.size(); tape++) {
      for (int symbol : rule.centre[tape]) {
        tapes.get(tape).add(symbol);
      }
    }
    if (lenient || rule.isInsertion() || partition.mayHold(level)) {
      turn(insertingNext, new Point(move.position(), open, agreed, state, count));
    }
    path.remove(path.size() - 1);
    for (int tape = 0; tape < tapes.size(); tape++) {
      tapes.get(tape).truncate(starts.get(tape));
    }
  }

  /** What all searches for one word may still spend, and whether one was cut short. */
  static final class Budget {
    private int steps = Limit.LOOKUP_STEPS.value();
    private boolean capped;

    void exhaust() {
      steps = 0;
      capped = true;
    }

    boolean capped() {
      return capped;
    }
  }
}
