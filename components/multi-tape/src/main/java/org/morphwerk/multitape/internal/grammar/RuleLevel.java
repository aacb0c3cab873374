package org.morphwerk.multitape.internal.grammar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.support.features.FeatureSet;

/**
 * The rules of one grammar, between its lexical tapes and its surface.
 *
 * <p>A partition takes turns: an insertion or none, then a step that reads some tape, and so on,
 * with an insertion or none at the end. So no rule that consumes nothing can repeat.
 */
public final class RuleLevel {
  public final List<String> tapes;

  /** The symbols of each lexical tape, and then of the surface. */
  public final List<BitSet> alphabets;

  /** The surface symbols that are only there for a later grammar to see. */
  public final BitSet unwritten;

  /** Whether no morpheme can end while one on the first tape is still open. */
  public final boolean firstTapeLeads;

  private final int boundary;
  private final List<TapeRule> rules;
  private final FeatureSet any;
  private final TapeRule noInsertion;
  private final Map<TapeRule, List<TapeRule>> rivals = new HashMap<>();

  public RuleLevel(
      List<String> tapes,
      List<BitSet> alphabets,
      BitSet unwritten,
      List<TapeRule> rules,
      int boundary,
      FeatureSet any) {
    this.boundary = boundary;
    Predicate<int[]> ends = tape -> Arrays.stream(tape).anyMatch(symbol -> symbol == boundary);
    firstTapeLeads =
        rules.stream()
            .allMatch(
                rule -> ends.test(rule.centre[0]) || Arrays.stream(rule.centre).noneMatch(ends));
    this.tapes = tapes;
    this.alphabets = alphabets;
    this.unwritten = unwritten;
    this.rules = rules;
    this.any = any;
    noInsertion = TapeRule.noInsertion(tapes.size(), any);
    Stream.concat(rules.stream(), Stream.of(noInsertion))
        .collect(Collectors.groupingBy(TapeRule::lexical))
        .values()
        .forEach(alike -> alike.forEach(rule -> rivals.put(rule, rivals(rule, alike))));
  }

  private static List<TapeRule> rivals(TapeRule used, List<TapeRule> alike) {
    List<TapeRule> agreeing =
        alike.stream().filter(rule -> Arrays.equals(rule.surface(), used.surface())).toList();
    // A variable that is only on the surface lets one obligatory rule give several forms.
    return alike.stream()
        .filter(rule -> rule.obligatory)
        .filter(
            rule ->
                agreeing.stream()
                    .noneMatch(
                        other ->
                            other.name.equals(rule.name)
                                && other.left.equals(rule.left)
                                && other.right.equals(rule.right)))
        .toList();
  }

  /** Returns the obligatory rules that have a rule's lexical centre, and another surface. */
  public List<TapeRule> rivals(TapeRule rule) {
    return rivals.getOrDefault(rule, List.of());
  }

  /** Returns the rules for one of the two turns, the most specific first. */
  List<TapeRule> rules(boolean insertions, boolean analysis) {
    return Stream.concat(rules.stream(), Stream.of(noInsertion))
        .filter(rule -> rule.isInsertion() == insertions)
        .sorted(Comparator.comparingInt(rule -> -rule.precedence(analysis)))
        .toList();
  }

  Stream<String> names() {
    return rules.stream().map(rule -> rule.name).distinct();
  }

  RuleLevel without(Collection<String> names) {
    return new RuleLevel(
        tapes,
        alphabets,
        unwritten,
        rules.stream().filter(rule -> !names.contains(rule.name)).toList(),
        boundary,
        any);
  }
}
