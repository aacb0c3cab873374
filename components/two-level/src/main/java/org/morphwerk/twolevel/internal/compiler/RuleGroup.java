package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.twolevel.internal.syntax.SourceOffset;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/** Compiles the rules for one lexical symbol, which are those that can conflict with each other. */
final class RuleGroup {
  private final RuleAlphabet alphabet;
  private final List<Member> members;
  private final ConflictResolution conflicts;
  private final PairClasses classes;
  private final Algebra algebra;
  private final RuleScopes scopes;
  private final RuleConflicts ruleConflicts;
  private final List<Constraint> constraints = new ArrayList<>();

  /** A rule and one pair of its centre; -1 if that is an expression. */
  record Member(TwolcFile.Rule rule, int centre) {}

  RuleGroup(RuleAlphabet alphabet, List<Member> members, ConflictResolution conflicts) {
    this.alphabet = alphabet;
    this.members = members;
    this.conflicts = conflicts;
    FeasiblePairs pairs = alphabet.pairs();
    BitSet centres = new BitSet();
    for (Member member : members) {
      if (member.centre() < 0) {
        centres.set(0, pairs.size());
      } else {
        Arrays.stream(pairs.of(pairs.lexical(member.centre()))).forEach(centres::set);
      }
    }
    classes = new PairClasses(alphabet, members.stream().map(Member::rule).toList(), centres);
    algebra = classes.algebra;
    scopes = new RuleScopes(classes);
    ruleConflicts = new RuleConflicts(alphabet, classes, scopes, conflicts);
  }

  RuleGroup compile() {
    Map<Object, List<Member>> restrictions = new LinkedHashMap<>();
    List<Member> coercions = new ArrayList<>();
    for (Member member : members) {
      TwolcFile.Arrow arrow = member.rule().arrow();
      if (arrow == TwolcFile.Arrow.EXCLUDES) {
        naming(
            member, () -> forbid(arrow, List.of(member), scopes.of(member.rule()), centre(member)));
      }
      if (arrow == TwolcFile.Arrow.RESTRICTS || arrow == TwolcFile.Arrow.BOTH) {
        restrictions.computeIfAbsent(member.centre(), key -> new ArrayList<>()).add(member);
      }
      if (arrow == TwolcFile.Arrow.COERCES || arrow == TwolcFile.Arrow.BOTH) {
        coercions.add(member);
      }
    }
    restrictions.values().forEach(this::restrict);
    coerce(coercions);
    return this;
  }

  private static void naming(Member member, Runnable work) {
    try {
      work.run();
    } catch (TooManyStates e) {
      throw e.at(member.rule().spot().place(), "the rule " + member.rule().title());
    }
  }

  private Automaton centre(Member member) {
    return member.centre() < 0
        ? classes.minimal(member.rule().centre())
        : Automaton.string(classes.label(member.centre()));
  }

  /**
   * Several {@code =>} rules for one pair would each forbid the others' contexts, so they are
   * pooled.
   */
  private void restrict(List<Member> rivals) {
    Set<SourceOffset> reported = new HashSet<>(Set.of(rivals.get(0).rule().spot()));
    for (Member rival : rivals) {
      naming(
          rival,
          () -> {
            // Built here, so that a scope that is too large is blamed on its own rule.
            Automaton scope = scopes.of(rival.rule());
            if (reported.add(rival.rule().spot())) {
              ruleConflicts.compareRestrictions(rivals.get(0), rival, scope);
            }
          });
    }
    for (List<Member> pooled :
        conflicts.resolveRight() ? List.of(rivals) : rivals.stream().map(List::of).toList()) {
      Member first = pooled.get(0);
      naming(
          first,
          () ->
              forbid(
                  TwolcFile.Arrow.RESTRICTS,
                  pooled,
                  scopes.without(
                      classes.marked(false),
                      scopes.union(
                          pooled.stream().map(member -> scopes.of(member.rule())).toList())),
                  centre(first)));
    }
  }

  private void coerce(List<Member> coercions) {
    Automaton[] narrowed = new Automaton[coercions.size()];
    for (int i = 0; i < narrowed.length; i++) {
      int later = i;
      naming(
          coercions.get(i),
          () -> {
            narrowed[later] = scopes.of(coercions.get(later).rule());
            for (int earlier = 0; earlier < later; earlier++) {
              ruleConflicts.settle(coercions, narrowed, earlier, later);
            }
          });
    }
    for (int i = 0; i < narrowed.length; i++) {
      Member member = coercions.get(i);
      Automaton scope = narrowed[i];
      naming(
          member,
          () ->
              forbid(
                  TwolcFile.Arrow.COERCES,
                  List.of(member),
                  scope,
                  scopes.without(realisations(centre(member)), centre(member))));
    }
  }

  /**
   * Returns all that has the lexical side of a centre. For an insertion that includes nothing at
   * all.
   */
  private Automaton realisations(Automaton centre) {
    FeasiblePairs pairs = alphabet.pairs();
    Automaton.Builder builder = new Automaton.Builder();
    builder.reserve(centre.states());
    for (int state = 0; state < centre.states(); state++) {
      if (centre.accepts(state)) {
        builder.accept(state);
      }
      for (int arc = centre.firstArc(state); arc < centre.firstArc(state + 1); arc++) {
        int lexical = pairs.lexical(classes.example(centre.label(arc)));
        for (int pair : pairs.of(lexical)) {
          builder.arc(state, classes.label(pair), centre.target(arc));
        }
        if (lexical == Symbols.EPSILON) {
          builder.arc(state, Automaton.EPSILON, centre.target(arc));
        }
      }
    }
    return algebra.minimal(builder.build());
  }

  /** Adds the constraint that no string has one of {@code centres} at the mark of a scope. */
  private void forbid(
      TwolcFile.Arrow arrow, List<Member> sources, Automaton scope, Automaton centres) {
    Automaton violations =
        algebra.minimalOver(
            algebra.substitute(scope, classes.centreMark(), centres), classes.count());
    List<TwolcFile.Rule> rules = sources.stream().map(Member::rule).toList();
    // A rule does not see the diacritics that it does not name.
    BitSet unseen = (BitSet) alphabet.diacritics().clone();
    for (TwolcFile.Rule rule : unseen.isEmpty() ? List.<TwolcFile.Rule>of() : rules) {
      PairClasses.forEachLeaf(
          alphabet,
          rule,
          leaf ->
              unseen.andNot(RuleAlphabet.isAnyPair(leaf) ? new BitSet() : alphabet.meaning(leaf)));
    }
    int[] labels =
        IntStream.range(0, alphabet.pairs().size())
            .map(pair -> unseen.get(pair) ? Automaton.EPSILON : classes.label(pair))
            .toArray();
    Constraint.Matcher matcher =
        (context, pairs, from, to) ->
            scopes
                .context(context)
                .matches(
                    Stream.of(
                            Arrays.stream(pairs, 0, from).map(pair -> labels[pair]),
                            IntStream.of(classes.centreMark()),
                            Arrays.stream(pairs, to, pairs.length).map(pair -> labels[pair]))
                        .flatMapToInt(part -> part)
                        .filter(label -> label != Automaton.EPSILON)
                        .toArray());
    constraints.add(
        new Constraint(
            arrow,
            sources.get(0).centre(),
            rules,
            RuleAutomaton.of(scopes.without(classes.everything(), violations), labels),
            matcher));
  }

  List<Constraint> constraints() {
    return constraints;
  }

  Warnings warnings() {
    return ruleConflicts.warnings();
  }
}
