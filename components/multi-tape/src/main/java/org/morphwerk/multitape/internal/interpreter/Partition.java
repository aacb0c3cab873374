package org.morphwerk.multitape.internal.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.RuleLevel;
import org.morphwerk.multitape.internal.grammar.TapeRule;

/**
 * Some lexical tapes and a surface, cut into pieces that rules license.
 *
 * @param tapes the symbols of each lexical tape, and then of the surface
 */
public record Partition(List<Step> steps, List<IntList> tapes) {
  /** Earlier steps have mostly been settled, and are checked again at the end. */
  private static final int RECENT = 10;

  /**
   * A piece.
   *
   * @param starts where it starts on each tape
   * @param ended the morphemes whose boundaries it has
   */
  public record Step(TapeRule rule, List<Integer> starts, List<Morpheme> ended) {}

  /**
   * What is wrong with a step.
   *
   * @param demanding the obligatory rule that it violates, or null if its own right context is not
   *     there
   */
  public record Fault(Step step, @Nullable TapeRule demanding) {}

  public List<Morpheme> morphemes() {
    return steps.stream().flatMap(step -> step.ended.stream()).toList();
  }

  public int[] surface() {
    return tapes.get(tapes.size() - 1).toArray();
  }

  Partition copy() {
    List<IntList> copies = new ArrayList<>();
    for (IntList tape : tapes) {
      copies.add(new IntList());
      Arrays.stream(tape.toArray()).forEach(copies.get(copies.size() - 1)::add);
    }
    return new Partition(List.copyOf(steps), copies);
  }

  boolean hasLeft(TapeRule rule, IntUnaryOperator starts) {
    for (int tape = 0; tape < tapes.size(); tape++) {
      List<BitSet> context = rule.left.get(tape);
      for (int i = 0; i < context.size(); i++) {
        int at = starts.applyAsInt(tape) - 1 - i;
        if (at < -1 || !context.get(i).get(at < 0 ? Symbols.EDGE : tapes.get(tape).get(at))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Tells whether a rule's right context follows a step.
   *
   * @param whole false if the tapes will go on, so that what lies beyond them may yet fit
   */
  boolean hasRight(TapeRule rule, Step step, boolean whole) {
    for (int tape = 0; rule.hasRight && tape < tapes.size(); tape++) {
      List<BitSet> context = rule.right.get(tape);
      int size = tapes.get(tape).size();
      for (int i = 0; i < context.size(); i++) {
        int at = step.starts.get(tape) + step.rule.centre[tape].length + i;
        if (at < size
            ? !context.get(i).get(tapes.get(tape).get(at))
            : whole && (at > size || !context.get(i).get(Symbols.EDGE))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether the last steps of a partition that will go on have no fault yet. */
  boolean mayHold(RuleLevel level) {
    for (int i = steps.size() - 1; i >= Math.max(0, steps.size() - RECENT); i--) {
      Step step = steps.get(i);
      if (!hasRight(step.rule, step, false)) {
        return false;
      }
      for (TapeRule rival : level.rivals(step.rule)) {
        if (isRead(rival, step)
            && hasRight(rival, step, false)
            && hasLeft(rival, step.starts::get)
            && unifies(rival, Map.of())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tells whether the tapes already reach as far as a rule's right context after a step. */
  private boolean isRead(TapeRule rule, Step step) {
    for (int tape = 0; tape < tapes.size(); tape++) {
      if (step.starts.get(tape) + step.rule.centre[tape].length + rule.right.get(tape).size()
          > tapes.get(tape).size()) {
        return false;
      }
    }
    return true;
  }

  /** Checks the right contexts of a whole partition, and then coerces it, from its end. */
  List<Fault> faults(RuleLevel level) {
    List<Fault> faults = new ArrayList<>();
    Map<Integer, Morpheme> current = new HashMap<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      for (int k = step.ended.size() - 1; k >= 0; k--) {
        current.put(step.ended.get(k).entry().tape(), step.ended.get(k));
      }
      if (!hasRight(step.rule, step, true)) {
        faults.add(new Fault(step, null));
      }
      level.rivals(step.rule).stream()
          .filter(
              rival ->
                  hasLeft(rival, step.starts::get)
                      && hasRight(rival, step, true)
                      && unifies(rival, current))
          .limit(1)
          .forEach(rival -> faults.add(new Fault(step, rival)));
    }
    return faults;
  }

  private static boolean unifies(TapeRule rule, Map<Integer, Morpheme> current) {
    return IntStream.range(0, rule.features.size())
        .filter(tape -> !rule.features.get(tape).isAny())
        .allMatch(
            tape ->
                current.containsKey(tape)
                    && current.get(tape).features().unifiable(rule.features.get(tape)));
  }
}
