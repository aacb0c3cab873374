package org.morphwerk.twolevel.internal.compiler;

import java.util.IdentityHashMap;
import java.util.List;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/**
 * Builds and caches the automata of the strings to which rules apply, with a mark at the centre.
 * Compilation builds all of them, so that threads which explain a word only read the cache.
 */
final class RuleScopes {
  private final PairClasses classes;
  private final Algebra algebra;
  private final IdentityHashMap<TwolcFile.Context, Automaton> contexts = new IdentityHashMap<>();
  private final IdentityHashMap<TwolcFile.Rule, Automaton> scopes = new IdentityHashMap<>();

  RuleScopes(PairClasses classes) {
    this.classes = classes;
    algebra = classes.algebra;
  }

  Automaton context(TwolcFile.Context context) {
    return contexts.computeIfAbsent(context, classes::context);
  }

  /** Joins them two at a time, which keeps every step minimal. */
  Automaton union(List<Automaton> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? Automaton.NOTHING : parts.get(0);
    }
    int half = parts.size() / 2;
    return algebra.minimal(
        algebra.union(
            List.of(union(parts.subList(0, half)), union(parts.subList(half, parts.size())))));
  }

  /** Returns the marked strings to which a rule applies: in a context, and in no exception. */
  Automaton of(TwolcFile.Rule rule) {
    return scopes.computeIfAbsent(
        rule,
        key -> {
          Automaton included = union(rule.contexts().stream().map(this::context).toList());
          return rule.exceptions().isEmpty()
              ? included
              : without(included, union(rule.exceptions().stream().map(this::context).toList()));
        });
  }

  Automaton without(Automaton whole, Automaton part) {
    return Algebra.minimalOfDeterministic(algebra.subtract(whole, part));
  }
}
