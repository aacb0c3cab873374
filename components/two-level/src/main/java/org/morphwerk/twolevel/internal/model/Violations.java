package org.morphwerk.twolevel.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.FeasiblePairs;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.twolevel.internal.compiler.Constraint;
import org.morphwerk.twolevel.internal.compiler.PairText;
import org.morphwerk.twolevel.internal.compiler.RuleAlphabet;
import org.morphwerk.twolevel.internal.compiler.RuleSet;
import org.morphwerk.twolevel.internal.syntax.SourceFile;
import org.morphwerk.twolevel.internal.syntax.SourceOffset;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;

/** Says which rules an alignment breaks, where, and by which of their contexts. */
public final class Violations {
  private static final int MOST_COST = 8;

  private final Symbols symbols;
  private final List<RuleSet> ruleSets;
  private final Aligner aligner;

  /**
   * A broken rule, or a pair that is not feasible.
   *
   * @param column where in the alignment, or -1 if that cannot be said
   * @param spots the context that demands or forbids; for {@code =>}, all that would allow
   */
  record Violation(int column, String message, List<SourceOffset> spots) {}

  public Violations(Symbols symbols, List<RuleSet> ruleSets, BitSet deleted) {
    this.symbols = symbols;
    this.ruleSets = ruleSets;
    SourceFile unused = new SourceFile("", "");
    List<Grammar.Stage> stages =
        ruleSets.stream()
            .map(
                rules ->
                    new Grammar.Stage(
                        unused,
                        rules.alphabet().pairs(),
                        rules.constraints().stream().map(Constraint::automaton).toList()))
            .toList();
    aligner = new Aligner(symbols, stages, deleted, MOST_COST);
  }

  Optional<Aligner.Alignment> closest(int[] lexical, @Nullable String word) {
    return aligner.align(lexical, word);
  }

  /** Says in a line what stands in the way of every surface form of a lexical string. */
  public String whyNoSurface(int[] lexical) {
    for (int symbol : lexical) {
      FeasiblePairs pairs = ruleSets.get(0).alphabet().pairs();
      if (!pairs.overlooks(symbol, symbols) && pairs.of(symbol).length == 0) {
        return "no pair has '" + symbols.text(symbol) + "' on its lexical side";
      }
    }
    return closest(lexical, null)
        .flatMap(alignment -> in(alignment).stream().findFirst())
        .map(Violation::message)
        .orElse("it breaks many rules");
  }

  List<Violation> in(Aligner.Alignment alignment) {
    List<Violation> found = new ArrayList<>();
    List<Aligner.Column> columns = alignment.columns();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).infeasible()) {
        found.add(new Violation(i, infeasible(columns.get(i).symbols()), List.of()));
      }
    }
    for (int stage = 0; stage < ruleSets.size(); stage++) {
      int level = stage;
      int[] seen =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).pairs()[level] >= 0)
              .toArray();
      int[] pairs = Arrays.stream(seen).map(i -> columns.get(i).pairs()[level]).toArray();
      for (Constraint constraint : ruleSets.get(stage).constraints()) {
        if (!allows(constraint.automaton(), pairs)) {
          Violation violation = locate(ruleSets.get(stage).alphabet(), constraint, pairs);
          found.add(
              new Violation(
                  violation.column() < 0 ? -1 : seen[Math.min(violation.column(), seen.length - 1)],
                  violation.message(),
                  violation.spots()));
        }
      }
    }
    found.sort(Comparator.comparingInt(Violation::column));
    return found;
  }

  private String infeasible(int[] levels) {
    RuleAlphabet alphabet = ruleSets.get(0).alphabet();
    String others =
        Arrays.stream(alphabet.pairs().of(levels[0]))
            .filter(pair -> pair > FeasiblePairs.EDGE)
            .mapToObj(alphabet::text)
            .collect(Collectors.joining(" "));
    return "the pair "
        + PairText.of(symbols, levels[0])
        + ":"
        + PairText.of(symbols, levels[1])
        + " is not feasible"
        + (others.isEmpty() ? "" : "; the Alphabet and the rules have " + others);
  }

  private static boolean allows(RuleAutomaton automaton, int[] pairs) {
    int state = 0;
    for (int i = 0; i < pairs.length && state != RuleAutomaton.FAILED; i++) {
      state = automaton.next(state, pairs[i]);
    }
    return state != RuleAutomaton.FAILED && automaton.accepts(state);
  }

  private static Violation locate(RuleAlphabet alphabet, Constraint constraint, int[] pairs) {
    TwolcFile.Rule first = constraint.rules().get(0);
    for (int at = 0; at < pairs.length && constraint.centre() >= 0; at++) {
      Optional<Violation> found =
          constraint.arrow() == TwolcFile.Arrow.RESTRICTS
              ? unlicensed(alphabet, constraint, pairs, at)
              : inContext(alphabet, constraint, pairs, at);
      if (found.isPresent()) {
        return found.get();
      }
    }
    return new Violation(-1, "it breaks " + name(first), List.of(first.spot()));
  }

  private static String name(TwolcFile.Rule rule) {
    return "the rule " + rule.title() + " at " + rule.spot();
  }

  private static Optional<TwolcFile.Context> fitting(
      List<TwolcFile.Context> contexts, Constraint constraint, int[] pairs, int from, int to) {
    return contexts.stream()
        .filter(context -> constraint.matcher().fits(context, pairs, from, to))
        .findFirst();
  }

  private static Optional<Violation> unlicensed(
      RuleAlphabet alphabet, Constraint constraint, int[] pairs, int at) {
    if (pairs[at] != constraint.centre()) {
      return Optional.empty();
    }
    String pair = alphabet.text(pairs[at]);
    Violation excepted = null;
    for (TwolcFile.Rule rule : constraint.rules()) {
      if (fitting(rule.contexts(), constraint, pairs, at, at + 1).isPresent()) {
        Optional<TwolcFile.Context> exception =
            fitting(rule.exceptions(), constraint, pairs, at, at + 1);
        if (exception.isEmpty()) {
          return Optional.empty();
        }
        excepted =
            new Violation(
                at,
                name(rule) + " would allow " + pair + " here, but for this exception",
                List.of(exception.get().spot()));
      }
    }
    List<SourceOffset> spots =
        constraint.rules().stream()
            .flatMap(rule -> rule.contexts().stream())
            .map(TwolcFile.Context::spot)
            .distinct()
            .toList();
    String rules =
        constraint.rules().stream()
            .map(rule -> "\"" + rule.name() + "\" at " + rule.spot())
            .distinct()
            .collect(Collectors.joining(" and "));
    return Optional.of(
        excepted != null
            ? excepted
            : new Violation(
                at, pair + " is in no context that allows it, of the rule " + rules, spots));
  }

  private static Optional<Violation> inContext(
      RuleAlphabet alphabet, Constraint constraint, int[] pairs, int at) {
    FeasiblePairs feasible = alphabet.pairs();
    TwolcFile.Rule rule = constraint.rules().get(0);
    int centre = constraint.centre();
    boolean demands = constraint.arrow() == TwolcFile.Arrow.COERCES;
    for (int width = demands && feasible.lexical(centre) == Symbols.EPSILON ? 0 : 1;
        width <= 1;
        width++) {
      boolean offends =
          width == 0
              || (demands
                  ? pairs[at] != centre && feasible.lexical(pairs[at]) == feasible.lexical(centre)
                  : pairs[at] == centre);
      Optional<TwolcFile.Context> context =
          offends ? fitting(rule.contexts(), constraint, pairs, at, at + width) : Optional.empty();
      if (context.isPresent()
          && fitting(rule.exceptions(), constraint, pairs, at, at + width).isEmpty()) {
        String what =
            demands
                ? " demands "
                    + alphabet.text(centre)
                    + (width == 0 ? " before " : " in place of ")
                    + alphabet.text(pairs[at])
                : " forbids " + alphabet.text(centre);
        return Optional.of(new Violation(at, name(rule) + what, List.of(context.get().spot())));
      }
    }
    return Optional.empty();
  }
}
