package org.morphwerk.phrases.internal.written;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;

/**
 * Covers a row of nodes with the patterns of one level, at the least cost.
 *
 * <p>All matches advance together, a node at a time. Of those that have the same continuations only
 * the cheapest is kept, wherever it started, so their number depends on the grammar alone and the
 * time is linear in the length of the sentence.
 */
final class LevelParser {
  private final PatternLevel level;
  private final Automaton automaton;
  private final List<ParseNode> row;
  private final FeatureSet any;

  /**
   * For each offset, the cost of the best tiling up to it, and the phrase that ends that, if any.
   */
  private final double[] best;

  private final @Nullable ParseNode[] phrases;
  private final int[] begins;
  private Agenda active;
  private long steps;

  /** Is told when an element admits an option whose features clash with those of the match. */
  @FunctionalInterface
  interface Clashes {
    void clash(ChartItem item, int arc, String reason);
  }

  /** The matches at one offset. */
  private static final class Agenda {
    private final List<ChartItem> items = new ArrayList<>();

    /** By state, the indexes of its items. */
    private final Map<Integer, IntList> byState = new HashMap<>();

    /** Adds a match, and tells whether it is new or better. */
    boolean add(ChartItem item) {
      IntList rivals = byState.computeIfAbsent(item.state(), state -> new IntList());
      for (int i = 0; i < rivals.size(); i++) {
        ChartItem rival = items.get(rivals.get(i));
        if (rival.isEquivalentTo(item)) {
          items.set(rivals.get(i), item.cost() < rival.cost() ? item : rival);
          return item.cost() < rival.cost();
        }
      }
      if (rivals.size() < Limit.READINGS.value()) {
        rivals.add(items.size());
        items.add(item);
        return true;
      }
      return false;
    }
  }

  LevelParser(PatternLevel level, List<ParseNode> row, FeatureSet any) {
    this.level = level;
    this.row = row;
    this.any = any;
    automaton = level.automaton();
    best = new double[row.size() + 1];
    phrases = new ParseNode[best.length];
    begins = new int[best.length];
    active = new Agenda();
  }

  /** Returns the row with the phrases of the best tiling in place of what they cover. */
  List<ParseNode> run() {
    for (int at = 0; at < row.size(); at++) {
      start(at);
      advance(at, null);
      best[at + 1] = best[at] + PhraseGrammar.UNCOVERED;
      begins[at + 1] = at;
      complete(at + 1);
    }
    List<ParseNode> result = new ArrayList<>();
    for (int end = row.size(); end > 0; end = begins[end]) {
      ParseNode phrase = phrases[end];
      result.add(phrase != null ? phrase : row.get(end - 1));
    }
    Collections.reverse(result);
    return result;
  }

  /** Returns how many options were tried against an element. */
  long steps() {
    return steps;
  }

  /** Starts the matches at an offset. */
  void start(int at) {
    add(active, new ChartItem(0, at, any, any, null, best[at], null, null, null), at);
  }

  List<ChartItem> active() {
    return active.items;
  }

  /** Adds a match at an offset, and those that it leads to by looking at its neighbours. */
  private void add(Agenda agenda, ChartItem item, int at) {
    // Depth first, on a stack that few matches need.
    Deque<ChartItem> waiting = null;
    for (ChartItem next = item; next != null; next = waiting == null ? null : waiting.poll()) {
      if (!agenda.add(next)) {
        continue;
      }
      for (int arc = automaton.firstArc(next.state() + 1) - 1;
          arc >= automaton.firstArc(next.state());
          arc--) {
        PatternElement element = level.element(automaton.label(arc));
        if (element != null && !element.role().consumes() && holds(element, at)) {
          waiting = waiting == null ? new ArrayDeque<>(4) : waiting;
          waiting.push(next.in(automaton.target(arc)));
        }
      }
    }
  }

  private boolean holds(PatternElement context, int at) {
    return switch (context.role()) {
      case START -> at == 0;
      case END -> at == row.size();
      case AFTER -> at > 0 && context.admits(row.get(at - 1).options().get(0));
      default -> at < row.size() && context.admits(row.get(at).options().get(0));
    };
  }

  /** Advances all matches over a node. */
  void advance(int at, @Nullable Clashes clashes) {
    Agenda next = new Agenda();
    ParseNode node = row.get(at);
    // Many matches try the same element.
    Map<Integer, List<Alternative>> admitted = new HashMap<>();
    for (ChartItem item : active.items) {
      for (int arc = automaton.firstArc(item.state());
          arc < automaton.firstArc(item.state() + 1);
          arc++) {
        PatternElement element = level.element(automaton.label(arc));
        if (element != null && element.role().consumes()) {
          if (clashes != null) {
            unmet(item, arc, element, node, clashes);
          }
          for (Alternative option :
              admitted.computeIfAbsent(automaton.label(arc), label -> admitted(element, node))) {
            steps++;
            ChartItem step = step(item, arc, element, node, option, clashes);
            if (step != null) {
              add(next, step, at + 1);
            }
          }
        }
      }
    }
    active = next;
  }

  /**
   * Reports the phrases that fail only a condition's features. Words fail such tests too often to
   * report.
   */
  private static void unmet(
      ChartItem item, int arc, PatternElement element, ParseNode node, Clashes clashes) {
    for (Alternative option : node.options()) {
      if (option.match() != null
          && element.passesTests(option)
          && !element.filter().unifiable(option.features())) {
        clashes.clash(item, arc, option.features().clashes(element.filter()));
      }
    }
  }

  private static List<Alternative> admitted(PatternElement element, ParseNode node) {
    List<Alternative> options = List.of();
    for (Alternative option : node.options()) {
      if (element.admits(option)) {
        options = options.isEmpty() ? new ArrayList<>(2) : options;
        options.add(option.narrowed(element.filter()));
      }
    }
    return options;
  }

  /** Checks agreement with the left neighbour, and then unifies the phrase-wide features. */
  private @Nullable ChartItem step(
      ChartItem item,
      int arc,
      PatternElement element,
      ParseNode node,
      Alternative option,
      @Nullable Clashes clashes) {
    FeatureSet left = element.left().of(option);
    FeatureSet own = element.phrase().of(option);
    FeatureSet right = element.right().of(option);
    if (left == null || own == null || right == null) {
      if (clashes != null) {
        clashes.clash(
            item,
            arc,
            option
                .features()
                .clashes(
                    (left == null
                            ? element.left()
                            : own == null ? element.phrase() : element.right())
                        .fixed()));
      }
      return null;
    }
    FeatureSet phrase = item.right().unifiable(left) ? item.phrase().unify(own) : null;
    if (phrase == null) {
      if (clashes != null) {
        clashes.clash(
            item,
            arc,
            item.phrase().unifiable(own)
                ? "between the neighbours, " + left.clashes(item.right())
                : own.clashes(item.phrase()));
      }
      return null;
    }
    return new ChartItem(
        automaton.target(arc),
        item.begin(),
        right,
        phrase,
        element.role() == PatternElement.Role.HEAD ? option : item.head(),
        item.cost() + element.cost() + option.cost(),
        item,
        node,
        option);
  }

  /**
   * Takes the best match that ends at an offset. Other matches of the same phrase become its
   * options.
   */
  private void complete(int end) {
    List<Alternative.Match> matches = new ArrayList<>();
    for (ChartItem item : active.items) {
      for (int arc = automaton.seek(item.state(), level.elements().size() + 1);
          arc < automaton.firstArc(item.state() + 1);
          arc++) {
        matches.add(new Alternative.Match(level.pattern(automaton.label(arc)), item));
      }
    }
    matches.sort(Comparator.comparingDouble(LevelParser::cost));
    if (matches.isEmpty() || cost(matches.get(0)) >= best[end]) {
      return;
    }
    Alternative.Match winner = matches.get(0);
    best[end] = cost(winner);
    begins[end] = winner.last().begin();
    List<Alternative> options = new ArrayList<>(1);
    for (Alternative.Match match : matches) {
      if (match.last().begin() == begins[end]
          && match.pattern().symbol().equals(winner.pattern().symbol())) {
        Alternative head = match.head();
        FeatureSet features = match.last().phrase().over(head.features());
        if (options.stream().noneMatch(other -> other.features().equals(features))) {
          options.add(
              new Alternative(
                  winner.pattern().symbol(),
                  null,
                  head.word(),
                  head.lemma(),
                  features,
                  features.closed(),
                  cost(match) - best[end],
                  -1,
                  match));
        }
      }
    }
    phrases[end] = new ParseNode(row.get(begins[end]).begin(), row.get(end - 1).end(), options);
  }

  private static double cost(Alternative.Match match) {
    return match.last().cost() + match.pattern().cost();
  }
}
