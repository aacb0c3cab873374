package org.morphwerk.twolevel.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.SequenceNumbers;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.fst.rules.RuleAutomaton;

/**
 * Aligns a lexical string with a word through the rules of each stage in turn. If it is allowed to
 * break rules, it finds the alignment that breaks the fewest.
 */
final class Aligner {
  /** A pair that is not feasible counts as much as two broken rules. */
  private static final int INFEASIBLE = 2;

  private static final int MOST_NODES = 200_000;
  private static final int NOTHING = -1;

  private final Symbols symbols;
  private final List<Grammar.Stage> stages;
  private final BitSet deleted;
  private final int mostCost;

  /** Where each stage's automata start in a vector of states. */
  private final int[] firsts;

  /**
   * One step of an alignment.
   *
   * @param lexical the index of the lexical symbol that it takes, or -1
   * @param symbols the symbol on each level, from the lexical one to the last stage's output
   * @param pairs the pair that each stage saw, or -1
   * @param infeasible whether the last stage's pair is not one that its alphabet has
   * @param end how much of the word is written after it
   */
  record Column(int lexical, int[] symbols, int[] pairs, boolean infeasible, int end) {}

  /** A point of the search. {@code taken} counts both edges of the word among the symbols. */
  private record Node(
      int taken,
      int end,
      int[] states,
      int cost,
      @Nullable Column column,
      @Nullable Node previous) {}

  Aligner(Symbols symbols, List<Grammar.Stage> stages, BitSet deleted, int mostCost) {
    this.symbols = symbols;
    this.stages = stages;
    this.deleted = deleted;
    this.mostCost = mostCost;
    firsts = new int[stages.size() + 1];
    for (int stage = 0; stage < stages.size(); stage++) {
      firsts[stage + 1] = firsts[stage] + stages.get(stage).automata().size();
    }
  }

  /** An alignment, and how much is wrong with it. */
  record Alignment(List<Column> columns, int cost) {}

  /** Aligns with a word, or with whatever the rules make of the string if the word is null. */
  Optional<Alignment> align(int[] lexical, @Nullable String word) {
    return new Search(lexical, word).run();
  }

  /** One search, cheapest first and otherwise deepest first. */
  private final class Search {
    private final int[] lexical;
    private final @Nullable String word;
    private final List<Deque<Node>> byCost = new ArrayList<>();
    private final SequenceNumbers seen = new SequenceNumbers();

    Search(int[] lexical, @Nullable String word) {
      this.lexical = lexical;
      this.word = word;
    }

    Optional<Alignment> run() {
      offer(new Node(0, 0, new int[firsts[stages.size()]], 0, null, null));
      for (int cost = 0; cost < byCost.size(); cost++) {
        for (Node node = byCost.get(cost).poll();
            node != null && seen.size() < MOST_NODES;
            node = byCost.get(cost).poll()) {
          if (node.taken() > lexical.length + 2) {
            Deque<Column> columns = new ArrayDeque<>();
            for (Node at = node.previous(); at != null && at.column() != null; at = at.previous()) {
              columns.push(at.column());
            }
            return Optional.of(new Alignment(List.copyOf(columns), cost));
          }
          if (isNew(node)) {
            expand(node);
          }
        }
      }
      return Optional.empty();
    }

    private boolean isNew(Node node) {
      int[] key = Arrays.copyOf(node.states(), node.states().length + 2);
      key[key.length - 2] = node.taken();
      key[key.length - 1] = node.end();
      int before = seen.size();
      return seen.number(key, key.length) == before;
    }

    private void offer(Node node) {
      while (byCost.size() <= node.cost() && node.cost() <= mostCost) {
        byCost.add(new ArrayDeque<>());
      }
      if (node.cost() <= mostCost) {
        byCost.get(node.cost()).push(node);
      }
    }

    private void expand(Node node) {
      for (int stage = 0; stage < stages.size(); stage++) {
        choose(start(node, false, Symbols.EPSILON), stage);
      }
      int index = node.taken() - 1;
      if (index <= lexical.length) {
        pass(
            start(node, true, index < 0 || index == lexical.length ? Symbols.EDGE : lexical[index]),
            0);
      } else if (word == null || node.end() == word.length()) {
        offer(
            new Node(
                node.taken() + 1,
                node.end(),
                node.states(),
                node.cost() + unfinished(node.states()),
                null,
                node));
      }
    }

    /** Returns a node whose column is still to be filled in, stage by stage. */
    private Node start(Node from, boolean takes, int symbol) {
      int[] levels = new int[stages.size() + 1];
      int[] pairs = new int[stages.size()];
      Arrays.fill(pairs, NOTHING);
      levels[0] = symbol;
      Column column =
          new Column(
              takes && symbol != Symbols.EDGE ? from.taken() - 1 : -1,
              levels,
              pairs,
              false,
              from.end());
      return new Node(
          from.taken() + (takes ? 1 : 0), from.end(), from.states(), from.cost(), column, from);
    }

    /** Hands the symbol on a level to that level's stage. */
    private void pass(Node node, int stage) {
      Column column = requireNonNull(node.column());
      int symbol = column.symbols()[stage];
      if (stage == stages.size()) {
        int end = written(symbol, node.end());
        if (end >= 0) {
          offer(
              new Node(
                  node.taken(),
                  end,
                  node.states(),
                  node.cost(),
                  new Column(
                      column.lexical(), column.symbols(), column.pairs(), column.infeasible(), end),
                  node.previous()));
        }
      } else if (stages.get(stage).pairs().overlooks(symbol, symbols)) {
        column.symbols()[stage + 1] = symbol;
        pass(node, stage + 1);
      } else {
        choose(node, stage);
      }
    }

    /** Tries each pair for the symbol on a level; for epsilon, each insertion. */
    private void choose(Node node, int stage) {
      FeasiblePairs pairs = stages.get(stage).pairs();
      int symbol = requireNonNull(node.column()).symbols()[stage];
      for (int pair : pairs.of(symbol)) {
        int surface = pairs.realise(pair, symbol);
        if (stage + 1 < stages.size() || written(surface, node.end()) >= 0) {
          step(node, stage, pair, surface, false);
        }
      }
      if (node.cost() + INFEASIBLE <= mostCost && symbol != Symbols.EDGE && stage == 0) {
        int next =
            word == null || node.end() == word.length()
                ? Symbols.EPSILON
                : letterAt(word, node.end());
        for (int surface :
            next == Symbols.EPSILON ? new int[] {next} : new int[] {next, Symbols.EPSILON}) {
          if (pairs.find(symbol, surface) < 0
              && (symbol != Symbols.EPSILON || surface != Symbols.EPSILON)) {
            step(node, stage, NOTHING, surface, true);
          }
        }
      }
    }

    private int letterAt(String text, int offset) {
      int symbol = symbols.find(Character.toString(text.codePointAt(offset)));
      return symbol < 0 ? Symbols.UNKNOWN : symbol;
    }

    private void step(Node node, int stage, int pair, int surface, boolean infeasible) {
      int[] states = node.states().clone();
      int cost = node.cost() + (infeasible ? INFEASIBLE : 0);
      List<RuleAutomaton> automata = stages.get(stage).automata();
      for (int i = 0, at = firsts[stage]; i < automata.size() && cost <= mostCost; i++, at++) {
        // What a pair that should not be there does to the rules is beside the point.
        if (states[at] != RuleAutomaton.FAILED) {
          states[at] = infeasible ? states[at] : automata.get(i).next(states[at], pair);
          cost += states[at] == RuleAutomaton.FAILED ? 1 : 0;
        }
      }
      if (cost <= mostCost) {
        Column before = requireNonNull(node.column());
        Column column =
            new Column(
                before.lexical(),
                before.symbols().clone(),
                before.pairs().clone(),
                infeasible || before.infeasible(),
                before.end());
        column.symbols()[stage + 1] = surface;
        column.pairs()[stage] = pair;
        pass(new Node(node.taken(), node.end(), states, cost, column, node.previous()), stage + 1);
      }
    }

    /** Returns how much of the word is written after a symbol, or -1 if that does not fit. */
    private int written(int symbol, int from) {
      boolean any = symbol == Symbols.IDENTITY || symbol == Symbols.UNKNOWN;
      if (word == null || deleted.get(symbol) || !(any || symbols.isText(symbol))) {
        return from;
      }
      if (any) {
        return from < word.length() ? word.offsetByCodePoints(from, 1) : -1;
      }
      return word.startsWith(symbols.text(symbol), from)
          ? from + symbols.text(symbol).length()
          : -1;
    }

    private int unfinished(int[] states) {
      int count = 0;
      for (int stage = 0, at = 0; stage < stages.size(); stage++) {
        for (RuleAutomaton automaton : stages.get(stage).automata()) {
          count += states[at] != RuleAutomaton.FAILED && !automaton.accepts(states[at]) ? 1 : 0;
          at++;
        }
      }
      return count;
    }
  }
}
