package org.morphwerk.twolevel.internal.compiler;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Paths;
import org.morphwerk.twolevel.internal.compiler.RuleGroup.Member;
import org.morphwerk.twolevel.internal.syntax.SourceOffset;

/** Finds the conflicts between the rules of a group, and reports each with an example. */
final class RuleConflicts {
  private final RuleAlphabet alphabet;
  private final PairClasses classes;
  private final Algebra algebra;
  private final RuleScopes scopes;
  private final ConflictResolution conflicts;
  private final Set<List<SourceOffset>> reported = new HashSet<>();
  private final Warnings warnings = new Warnings();

  RuleConflicts(
      RuleAlphabet alphabet, PairClasses classes, RuleScopes scopes, ConflictResolution conflicts) {
    this.alphabet = alphabet;
    this.classes = classes;
    this.scopes = scopes;
    this.conflicts = conflicts;
    algebra = classes.algebra;
  }

  /** Reports two {@code =>} rules for one pair, unless the second's scope is that of the first. */
  void compareRestrictions(Member first, Member second, Automaton scope) {
    Automaton other = scopes.of(first.rule());
    example(algebra.subtract(scope, other))
        .or(() -> example(algebra.subtract(other, scope)))
        .ifPresent(example -> reportRestrictions(first, second, example));
  }

  private void reportRestrictions(Member first, Member second, String example) {
    String outcome =
        conflicts.resolveRight()
            ? "it is allowed in the contexts of both"
            : "it is allowed only where both agree";
    warnings.add(
        conflicts.resolveRight() ? Warnings.Kind.RESOLVED_CONFLICT : Warnings.Kind.CONFLICT,
        second.rule().spot(),
        () ->
            "=> conflict with "
                + name(first)
                + ": only one of the two allows "
                + alphabet.text(first.centre())
                + " in "
                + example
                + "; "
                + outcome);
  }

  private static String name(Member member) {
    return member.rule().title() + " on line " + member.rule().spot().line();
  }

  /**
   * Reports two {@code <=} rules that ask for different things, and lets the narrower one win if
   * asked to.
   */
  void settle(List<Member> coercions, Automaton[] narrowed, int earlier, int later) {
    Member first = coercions.get(earlier);
    Member second = coercions.get(later);
    List<SourceOffset> both = List.of(first.rule().spot(), second.rule().spot());
    if (first.centre() == second.centre()
        || (!conflicts.resolveLeft() && reported.contains(both))) {
      return;
    }
    Optional<String> example = example(algebra.intersect(narrowed[earlier], narrowed[later]));
    if (example.isEmpty()) {
      return;
    }
    int general =
        covers(narrowed[earlier], narrowed[later])
            ? earlier
            : covers(narrowed[later], narrowed[earlier]) ? later : -1;
    boolean resolved = general >= 0 && conflicts.resolveLeft();
    if (resolved) {
      narrowed[general] = scopes.without(narrowed[general], narrowed[earlier + later - general]);
    }
    if (reported.add(both)) {
      String outcome =
          resolved
              ? "the narrower rule wins"
              : "no word can have that; add an 'except'"
                  + (general >= 0 ? ", or use --resolve" : "");
      warnings.add(
          resolved ? Warnings.Kind.RESOLVED_CONFLICT : Warnings.Kind.CONFLICT,
          second.rule().spot(),
          () ->
              "<= conflict: this rule demands "
                  + alphabet.text(second.centre())
                  + ", and "
                  + name(first)
                  + " demands "
                  + alphabet.text(first.centre())
                  + ", in "
                  + example.get()
                  + "; "
                  + outcome);
    }
  }

  private boolean covers(Automaton general, Automaton specific) {
    return example(algebra.subtract(specific, general)).isEmpty();
  }

  /** Returns a shortest word among some marked strings. */
  private Optional<String> example(Automaton marked) {
    return Paths.shortest(marked)
        .flatMap(any -> Paths.shortest(algebra.intersect(marked, classes.marked(true))))
        .map(
            labels ->
                Arrays.stream(labels)
                    .mapToObj(
                        label ->
                            label == classes.centreMark()
                                ? "_"
                                : alphabet.text(classes.example(label)))
                    .collect(Collectors.joining(" ", "'", "'")));
  }

  Warnings warnings() {
    return warnings;
  }
}
