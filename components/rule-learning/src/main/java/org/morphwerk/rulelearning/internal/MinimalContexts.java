package org.morphwerk.rulelearning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.twolevel.support.PairAlignment;

/**
 * The paper's second phase: for each special pair the shortest contexts that tell it from the other
 * pairs with its lexical symbol.
 *
 * <p>The mixed, the left and the right contexts of all marker pairs are each merged into a tree,
 * which is only unfolded along the special pair's paths. A delimiter edge is the first on a path
 * for which a question is true. Question 1: is this the only environment of the pair? Question 2:
 * is its lexical symbol always realised so here?
 */
final class MinimalContexts {
  private static final Column OUT_OF_BOUNDS = new Column(Column.EDGE, Column.NOTHING);
  private static final Column NO_INSERTION = new Column(Column.NOTHING, Column.NOTHING);

  private final SymbolEscapes spelling;
  private final Map<Integer, List<Marker>> byLexical = new TreeMap<>();

  /** The order in which the pairs around a marker are read. */
  private enum Order {
    LEFT,
    RIGHT,
    MIXED;

    /** Returns how many of the first pairs stand on the left. */
    int left(int depth) {
      return this == LEFT ? depth : this == RIGHT ? 0 : (depth + 1) / 2;
    }
  }

  /**
   * A marker pair in a word, with the places of its two neighbours.
   *
   * @param entry null if the word is a wrong form, and the pair is what should have stood there
   */
  private record Marker(
      Column pair, List<Column> word, int left, int right, @Nullable GrammarEntry entry) {
    Column at(Order order, int depth) {
      int before = order.left(depth);
      int place = order.left(depth + 1) > before ? left - before : right + depth - before;
      return place >= 0 && place < word.size() ? word.get(place) : OUT_OF_BOUNDS;
    }

    boolean isExhausted(Order order, int depth) {
      return at(order, depth).equals(OUT_OF_BOUNDS) && at(order, depth + 1).equals(OUT_OF_BOUNDS);
    }
  }

  /** The pairs on either side of a marker, as far as a delimiter edge. */
  private record Environment(List<Column> left, List<Column> right) {
    static Environment of(Marker marker, Order order, int depth) {
      int before = order.left(depth);
      List<Column> word = marker.word;
      return new Environment(
          word.subList(Math.max(0, marker.left + 1 - before), marker.left + 1),
          word.subList(marker.right, Math.min(word.size(), marker.right + depth - before)));
    }

    int length() {
      return left.size() + right.size();
    }

    boolean holds(Marker marker) {
      int from = marker.left + 1 - left.size();
      int to = marker.right + right.size();
      return from >= 0
          && to <= marker.word.size()
          && marker.word.subList(from, marker.left + 1).equals(left)
          && marker.word.subList(marker.right, to).equals(right);
    }
  }

  /**
   * A form that the rules allowed and should not have, beside the right one that is most like it.
   */
  record Mistake(PairAlignment wrong, PairAlignment right) {
    int firstDifference() {
      int at = 0;
      while (at < Math.min(wrong.columns().size(), right.columns().size())
          && wrong.columns().get(at).equals(right.columns().get(at))) {
        at++;
      }
      return at;
    }
  }

  MinimalContexts(
      List<GrammarEntry> entries, Collection<Mistake> mistakes, SymbolEscapes spelling) {
    this.spelling = spelling;
    for (GrammarEntry entry : entries) {
      List<Column> word = entry.wanted().columns();
      for (int at = 0; at <= word.size(); at++) {
        add(new Marker(NO_INSERTION, word, at - 1, at, entry));
        if (at < word.size() && word.get(at).lexical() >= 0) {
          add(new Marker(word.get(at), word, at - 1, at + 1, entry));
        }
      }
    }
    mistakes.forEach(this::add);
  }

  private void add(Marker marker) {
    byLexical.computeIfAbsent(marker.pair.lexical(), key -> new ArrayList<>()).add(marker);
  }

  /** Contexts are made of pairs, so rules can allow each other, or all stay away together. */
  private void add(Mistake mistake) {
    int at = mistake.firstDifference();
    List<Column> word = mistake.wrong.columns();
    List<Column> right = mistake.right.columns();
    Column wanted = at < right.size() ? right.get(at) : OUT_OF_BOUNDS;
    Column found = word.get(at);
    if (wanted.lexical() == found.lexical()) {
      add(new Marker(wanted, word, at - 1, at + 1, null));
    } else if (found.lexical() == Column.NOTHING) {
      add(new Marker(NO_INSERTION, word, at - 1, at + 1, null));
    } else {
      add(new Marker(wanted, word, at - 1, at, null));
    }
  }

  List<LearnedRule> rules() {
    List<LearnedRule> rules = new ArrayList<>();
    for (List<Marker> markers : byLexical.values()) {
      markers.stream()
          .map(Marker::pair)
          .filter(Column::isSpecial)
          .distinct()
          .forEach(pair -> rules.add(rule(pair, markers)));
    }
    return rules;
  }

  private LearnedRule rule(Column pair, List<Marker> markers) {
    List<Marker> own = markers.stream().filter(marker -> marker.pair.equals(pair)).toList();
    List<Marker> rivals = markers.stream().filter(marker -> !marker.pair.equals(pair)).toList();
    IdentityHashMap<Marker, Environment> shortest = new IdentityHashMap<>();
    Environment both = null;
    for (Order order : Order.values()) {
      IdentityHashMap<Marker, Environment> found = new IdentityHashMap<>();
      delimit(own, rivals, order, 0, found);
      found.forEach((marker, one) -> shortest.merge(marker, one, MinimalContexts::shorter));
      // A delimiter edge that all the pair's paths share answers both questions.
      if (found.size() == own.size() && Set.copyOf(found.values()).size() == 1) {
        Environment one = requireNonNull(found.get(own.get(0)));
        both = both == null ? one : shorter(both, one);
      }
    }
    if (both != null) {
      return new LearnedRule(pair, contexts(List.of(both), own), List.of(), List.of());
    }
    // Question 2 is never true where an ambiguous pair has a rival in the very same word.
    List<Marker> ambiguous = own.stream().filter(marker -> !shortest.containsKey(marker)).toList();
    Set<Environment> twins =
        ambiguous.stream().map(MinimalContexts::whole).collect(Collectors.toSet());
    IdentityHashMap<Marker, Environment> optional = new IdentityHashMap<>();
    if (!ambiguous.isEmpty()) {
      delimit(
          ambiguous,
          rivals.stream().filter(rival -> !twins.contains(whole(rival))).toList(),
          Order.MIXED,
          0,
          optional);
    }
    return new LearnedRule(
        pair,
        contexts(own.stream().map(shortest::get).filter(Objects::nonNull).toList(), own),
        List.of(),
        contexts(
            ambiguous.stream().map(one -> optional.getOrDefault(one, whole(one))).toList(),
            ambiguous));
  }

  private static Environment whole(Marker marker) {
    return Environment.of(marker, Order.MIXED, 2 * marker.word.size());
  }

  private static Environment shorter(Environment first, Environment second) {
    return second.length() < first.length() ? second : first;
  }

  /** Follows the markers' paths to the first edges from which no rival can be reached. */
  private static void delimit(
      List<Marker> own,
      List<Marker> rivals,
      Order order,
      int depth,
      IdentityHashMap<Marker, Environment> found) {
    if (rivals.isEmpty()) {
      own.forEach(marker -> found.put(marker, Environment.of(marker, order, depth)));
    } else if (!own.get(0).isExhausted(order, depth)) {
      Map<Column, List<Marker>> branches =
          own.stream().collect(Collectors.groupingBy(marker -> marker.at(order, depth)));
      Map<Column, List<Marker>> others =
          rivals.stream()
              .filter(marker -> branches.containsKey(marker.at(order, depth)))
              .collect(Collectors.groupingBy(marker -> marker.at(order, depth)));
      branches.forEach(
          (edge, branch) ->
              delimit(branch, others.getOrDefault(edge, List.of()), order, depth + 1, found));
    }
  }

  /** Writes environments, shortest first, without those that earlier ones make needless. */
  private List<LearnedRule.Context> contexts(List<Environment> environments, List<Marker> markers) {
    List<Marker> open = new ArrayList<>(markers);
    List<LearnedRule.Context> contexts = new ArrayList<>();
    for (Environment one :
        environments.stream()
            .distinct()
            .sorted(Comparator.comparingInt(Environment::length))
            .toList()) {
      List<GrammarEntry> cases =
          open.stream().filter(one::holds).map(Marker::entry).filter(Objects::nonNull).toList();
      if (open.removeIf(one::holds)) {
        contexts.add(
            new LearnedRule.Context(
                one.left.stream().map(spelling::pair).toList(),
                one.right.stream().map(spelling::pair).toList(),
                one.length(),
                cases.size(),
                cases.isEmpty() ? "" : cases.get(0).example()));
      }
    }
    return contexts;
  }
}
