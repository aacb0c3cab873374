package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.inflection.support.rules.StepBudget;
import org.morphwerk.support.features.FeatureSet;

/**
 * A depth-first search through a text, from left to right, for all sequences of allomorphs whose
 * joints are licensed.
 */
abstract class AllomorphSearch {
  /** Dead ends are recorded only after this many steps, since most searches end sooner. */
  private static final int UNREMEMBERED = 100;

  final AllomorphGrammar grammar;
  final List<AllomorphStore> stems;
  final MorphOrder order;
  final String text;
  final StepBudget budget;
  private final @Nullable Set<String> obstacles;
  private @Nullable Set<Joint> deadEnds;

  /** Steps and exits. Most words need none. */
  private @Nullable List<Object> pending;

  private int steps;
  private int successes;

  /** A marker on the stack below the continuations of a joint, to detect that they all failed. */
  private record Exit(Joint joint, int successes) {}

  /** The state of the search at a joint, which determines how it can continue. */
  private record Joint(
      int offset,
      int state,
      FeatureSet right,
      FeatureSet leading,
      FeatureSet features,
      @Nullable String pos) {}

  AllomorphSearch(
      AllomorphGrammar grammar,
      List<AllomorphStore> stems,
      MorphOrder order,
      String text,
      StepBudget budget,
      @Nullable Set<String> obstacles) {
    this.grammar = grammar;
    this.stems = stems;
    this.order = order;
    this.text = text;
    this.budget = budget;
    this.obstacles = obstacles;
  }

  /** Handles a partial word that the search has reached, and tells whether it gave a result. */
  abstract boolean arrive(PartialWord step);

  /** Tells whether an allomorph after a step can lead anywhere if it ends at an offset. */
  boolean mayEndAt(PartialWord last, int at) {
    return true;
  }

  /**
   * Searches on from a partial word. It uses its own stack, since a word may have very many morphs.
   */
  final void from(PartialWord first) {
    expand(first);
    finish();
  }

  /** Takes the steps that are waiting. */
  final void finish() {
    while (pending != null && !pending.isEmpty() && budget.spend(0)) {
      Object next = pending.remove(pending.size() - 1);
      if (next instanceof PartialWord step) {
        visit(step, pending);
      } else if (next instanceof Exit exit && exit.successes == successes) {
        deadEnds = deadEnds == null ? new HashSet<>() : deadEnds;
        deadEnds.add(exit.joint);
      }
    }
  }

  private void visit(PartialWord last, List<Object> stack) {
    if (++steps > UNREMEMBERED) {
      Joint joint =
          new Joint(
              last.end(), last.state(), last.right(), last.leading(), last.features(), last.pos());
      if (deadEnds != null && deadEnds.contains(joint)) {
        return;
      }
      stack.add(new Exit(joint, successes));
    }
    expand(last);
  }

  private void expand(PartialWord last) {
    successes += arrive(last) ? 1 : 0;
    if (order.admitsAffix(last.state())) {
      match(grammar.affixStore(), last);
    }
    for (int i = 0; i < stems.size() && order.admitsStem(last.state()); i++) {
      match(stems.get(i), last);
    }
  }

  private void match(AllomorphStore store, PartialWord last) {
    int at = last.end();
    for (int node = 0;
        node >= 0;
        node = at < text.length() ? store.next(node, text.charAt(at++)) : -1) {
      int ending = mayEndAt(last, at) ? store.ending(node) : -1;
      if (ending >= 0) {
        for (int arc = store.firstArc(ending), to = store.firstArc(ending + 1); arc < to; arc++) {
          Allomorph allomorph = store.allomorph(arc);
          if (!store.hides(allomorph, text, last.end(), at)) {
            take(last, allomorph, at);
          }
        }
      }
    }
  }

  /** Goes on with an allomorph that the text has from the last step to an offset. */
  void take(PartialWord last, Allomorph allomorph, int at) {
    int state = joint(last, allomorph);
    if (state < 0) {
      if (obstacles != null) {
        explain(last, allomorph, at, obstacles);
      }
      return;
    }
    List<Ending> endings = allomorph.endings();
    for (int i = 0; i < endings.size(); i++) {
      Ending ending = endings.get(i);
      if (text.startsWith(ending.text(), at)) {
        take(last, allomorph, ending, state, at);
      }
    }
  }

  /** Goes on with one of its endings, into a state that is -1 if the joint is not licensed. */
  final void take(PartialWord last, Allomorph allomorph, Ending ending, int state, int at) {
    PartialWord step = state < 0 ? null : last.then(allomorph, ending, state, at);
    if (step != null) {
      pending = pending == null ? new ArrayList<>() : pending;
      pending.add(step);
    }
  }

  /** Returns the meta-dictionary's state after an allomorph, or -1 if it cannot follow a step. */
  final int joint(PartialWord last, Allomorph allomorph) {
    int state = order.automaton().next(last.state(), allomorph.category().label());
    return state >= 0 && last.right().unifiable(allomorph.left()) ? state : -1;
  }

  /** Tells whether a word may end with a step. */
  final boolean mayEnd(PartialWord step) {
    return order.automaton().accepts(step.state()) && step.right().unifiable(grammar.atEnd());
  }

  private void explain(PartialWord last, Allomorph allomorph, int at, Set<String> lines) {
    if (last.end() > 0
        && at > last.end()
        && order.automaton().next(last.state(), allomorph.category().label()) >= 0) {
      lines.add(
          spelt(last)
              + " + "
              + text.substring(last.end(), at)
              + " ("
              + allomorph.category().name()
              + "): "
              + last.right().clashes(allomorph.left()));
    }
  }

  final String spelt(PartialWord step) {
    return step.morphs(text, text).stream().map(Morph::toString).collect(Collectors.joining(" + "));
  }
}
