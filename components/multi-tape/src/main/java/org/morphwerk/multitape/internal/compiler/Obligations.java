package org.morphwerk.multitape.internal.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.features.FeatureSet;

/**
 * The constraints that the rules applied so far put on the rest of a word.
 *
 * @param promised for each tape, the right contexts that are still to come, all in one
 * @param threats the obligatory rules that were not obeyed, and whose contexts fit so far
 */
record Obligations(List<List<BitSet>> promised, Set<Threat> threats) {
  /**
   * The rest of an obligatory rule's right contexts and features. If it all matches, the word is
   * rejected.
   */
  record Threat(List<List<BitSet>> right, List<FeatureSet> features) {
    boolean hasStruck() {
      return right.stream().allMatch(List::isEmpty)
          && features.stream().allMatch(FeatureSet::isAny);
    }

    /** Returns what is left after some morphemes have ended, or null if it can no longer fit. */
    @Nullable Threat after(List<List<BitSet>> rest, List<Morpheme> ended, FeatureSet any) {
      List<FeatureSet> open = new ArrayList<>(features);
      for (Morpheme morpheme : ended) {
        if (!open.set(morpheme.entry().tape(), any).unifiable(morpheme.features())) {
          return null;
        }
      }
      return new Threat(rest, open);
    }
  }

  static Obligations none(int tapes) {
    return new Obligations(Collections.nCopies(tapes + 1, List.of()), Set.of());
  }

  /**
   * Returns what is left of some contexts after symbols on each tape, or null if one does not fit.
   */
  private static @Nullable List<List<BitSet>> rest(List<List<BitSet>> contexts, int[][] symbols) {
    List<List<BitSet>> rest = new ArrayList<>(contexts.size());
    for (int tape = 0; tape < contexts.size(); tape++) {
      List<BitSet> context = contexts.get(tape);
      int read = Math.min(context.size(), symbols[tape].length);
      for (int i = 0; i < read; i++) {
        if (!context.get(i).get(symbols[tape][i])) {
          return null;
        }
      }
      rest.add(read == 0 ? context : List.copyOf(context.subList(read, context.size())));
    }
    return rest;
  }

  /**
   * Returns the obligations after a step, or null if it breaks one.
   *
   * @param rivals the obligatory rules that the step disobeys, and whose left contexts are there
   */
  @Nullable Obligations after(
      TapeRule rule, List<Morpheme> ended, List<TapeRule> rivals, FeatureSet any) {
    List<List<BitSet>> kept = rest(promised, rule.centre);
    if (kept == null) {
      return null;
    }
    for (int tape = 0; tape < kept.size(); tape++) {
      kept.set(tape, both(kept.get(tape), rule.right.get(tape)));
      if (kept.get(tape).stream().anyMatch(BitSet::isEmpty)) {
        return null;
      }
    }
    Set<Threat> open = new HashSet<>();
    for (Threat threat : threats) {
      List<List<BitSet>> rest = rest(threat.right, rule.centre);
      if (rest != null) {
        Optional.ofNullable(threat.after(rest, ended, any)).ifPresent(open::add);
      }
    }
    for (TapeRule rival : rivals) {
      Optional.ofNullable(new Threat(rival.right, rival.features).after(rival.right, ended, any))
          .ifPresent(open::add);
    }
    return open.stream().anyMatch(Threat::hasStruck) ? null : new Obligations(kept, open);
  }

  private static List<BitSet> both(List<BitSet> one, List<BitSet> other) {
    if (one.size() < other.size()) {
      return both(other, one);
    }
    List<BitSet> both = new ArrayList<>(one);
    for (int i = 0; i < other.size(); i++) {
      BitSet symbols = (BitSet) one.get(i).clone();
      symbols.and(other.get(i));
      both.set(i, symbols);
    }
    return both;
  }

  /** Tells whether the word may end here, where each tape has its edge and then nothing. */
  boolean mayEnd() {
    int[][] edges = new int[promised.size()][];
    Arrays.fill(edges, new int[] {Symbols.EDGE});
    List<List<BitSet>> kept = rest(promised, edges);
    return kept != null
        && kept.stream().allMatch(List::isEmpty)
        && threats.stream()
            .noneMatch(
                threat -> {
                  List<List<BitSet>> rest = rest(threat.right, edges);
                  return rest != null && new Threat(rest, threat.features).hasStruck();
                });
  }
}
