package org.morphwerk.multitape.internal.grammar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Parses a word's morphemes. A rule's daughters must agree in each feature that its mother does not
 * state, and the mother then has it too.
 */
public final class WordGrammar {
  final List<WordRule> rules;
  final List<WordCategory> starts;
  private final FeatureSpace space;
  private final List<FeatureSet> passed;
  private final FeatureSet global;

  /**
   * A node of a word's tree.
   *
   * @param rule null for a morpheme
   * @param first the number of its first morpheme
   */
  public record Node(
      String category,
      FeatureSet features,
      @Nullable WordRule rule,
      List<Node> children,
      int first) {}

  public WordGrammar(List<WordRule> rules, List<WordCategory> starts, FeatureSpace space) {
    this.rules = rules;
    this.starts = starts;
    this.space = space;
    global = stating(name -> rules.stream().noneMatch(rule -> rule.mother().states(name)));
    passed = rules.stream().map(rule -> stating(name -> !rule.mother().states(name))).toList();
  }

  /** Returns a set that states some features, by which {@link FeatureSet#only} picks them. */
  public FeatureSet stating(Predicate<String> wanted) {
    FeatureSet all = space.any();
    for (String name : space.names()) {
      if (wanted.test(name)) {
        all =
            requireNonNull(all.unify(requireNonNull(space.of(name, List.of(FeatureSpace.ABSENT)))));
      }
    }
    return all;
  }

  /**
   * Picks the features that pass through every rule, in which all morphemes of a word must agree.
   */
  public FeatureSet global(FeatureSet features) {
    return features.only(global);
  }

  /** Returns the trees of a whole word, one for each set of features. */
  public List<Node> parse(List<Morpheme> morphemes) {
    List<Node> words = new ArrayList<>();
    for (Node node :
        morphemes.isEmpty() ? List.<Node>of() : new Chart(morphemes).cell(0, morphemes.size())) {
      for (WordCategory start : starts) {
        FeatureSet features = node.features.unify(start.features());
        if (features != null && start.name().equals(node.category)) {
          words.add(new Node(node.category, features, node.rule, node.children, 0));
        }
      }
    }
    return words;
  }

  /** Returns the mother's features, or null if the daughters do not agree. */
  private @Nullable FeatureSet unify(int number, List<Node> daughters) {
    WordRule rule = rules.get(number);
    FeatureSet mother = rule.mother().features();
    Map<String, Set<String>> bound = new HashMap<>();
    for (int i = 0; i < daughters.size() && mother != null; i++) {
      WordCategory slot = rule.daughters().get(i);
      FeatureSet daughter = requireNonNull(daughters.get(i).features.unify(slot.features()));
      mother = mother.unify(daughter.only(passed.get(number)));
      slot.variables()
          .forEach(
              (feature, variable) -> {
                List<String> values = daughter.values(feature);
                if (!values.isEmpty()) {
                  bound.computeIfAbsent(variable, key -> new HashSet<>(values)).retainAll(values);
                }
              });
    }
    for (Map.Entry<String, String> use : rule.mother().variables().entrySet()) {
      Set<String> values = bound.get(use.getValue());
      if (values != null && mother != null) {
        List<String> known = space.values(use.getKey());
        FeatureSet given =
            space.of(
                use.getKey(),
                values.stream()
                    .filter(one -> known.contains(one) || one.equals(FeatureSpace.ABSENT))
                    .toList());
        mother = given == null ? null : mother.unify(given);
      }
    }
    return bound.containsValue(Set.of()) ? null : mother;
  }

  /** The nodes over each stretch of morphemes, built from the bottom up. */
  private final class Chart {
    private final int size;
    private final List<List<Node>> cells;
    private int steps;

    Chart(List<Morpheme> morphemes) {
      size = morphemes.size();
      cells = Stream.<List<Node>>generate(ArrayList::new).limit((long) size * size).toList();
      for (int length = 1; length <= size; length++) {
        for (int from = 0; from + length <= size; from++) {
          List<Node> cell = cell(from, from + length);
          if (length == 1) {
            Morpheme leaf = morphemes.get(from);
            cell.add(new Node(leaf.entry().category(), leaf.features(), null, List.of(), from));
          }
          // Rules with one daughter feed each other, until they make nothing new.
          for (int before = -1; before < cell.size(); ) {
            boolean again = before >= 0;
            before = cell.size();
            for (int rule = 0; rule < rules.size(); rule++) {
              if (!again || rules.get(rule).daughters().size() == 1) {
                match(rule, new ArrayList<>(), from, from + length, cell);
              }
            }
          }
        }
      }
    }

    List<Node> cell(int from, int to) {
      return cells.get(from * size + to - 1);
    }

    private void match(int number, List<Node> found, int at, int to, List<Node> cell) {
      WordRule rule = rules.get(number);
      if (++steps > Limit.LOOKUP_STEPS.value()) {
        throw SourceLocation.NOWHERE.error(
            Limit.LOOKUP_STEPS.exceeded(
                "the number of steps that the word grammar takes for " + size + " morphemes"));
      }
      int left = rule.daughters().size() - found.size();
      if (left == 0) {
        FeatureSet features = unify(number, found);
        String name = rule.mother().name();
        if (features != null
            && cell.stream()
                .noneMatch(old -> old.category.equals(name) && old.features.equals(features))) {
          cell.add(new Node(name, features, rule, List.copyOf(found), found.get(0).first));
        }
        return;
      }
      WordCategory slot = rule.daughters().get(found.size());
      for (int end = left == 1 ? to : at + 1; end <= to - left + 1; end++) {
        List<Node> nodes = cell(at, end);
        for (int i = 0; i < nodes.size(); i++) {
          if (slot.admits(nodes.get(i).category, nodes.get(i).features)) {
            found.add(nodes.get(i));
            match(number, found, end, to, cell);
            found.remove(found.size() - 1);
          }
        }
      }
    }
  }
}
