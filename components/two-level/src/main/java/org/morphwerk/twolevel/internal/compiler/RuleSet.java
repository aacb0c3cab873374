package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.rules.RuleAutomaton;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.twolevel.internal.syntax.SourceFile;
import org.morphwerk.twolevel.internal.syntax.TwolcFile;
import org.morphwerk.twolevel.internal.syntax.TwolcParser;

/** The compiled rules of one twolc file. */
public record RuleSet(RuleAlphabet alphabet, List<Constraint> constraints) {
  /** Rules are intersected beforehand while that takes no more table cells than this. */
  private static final int MOST_CELLS = 30_000;

  /** Compiles the rules, those of each lexical symbol on a core of their own. */
  public static RuleSet compile(
      TwolcFile file, RuleAlphabet alphabet, ConflictResolution conflicts, Warnings warnings) {
    Map<Integer, List<RuleGroup.Member>> groups = new LinkedHashMap<>();
    for (TwolcFile.Rule rule : file.rules()) {
      if (rule.wide()) {
        groups.put(-1 - groups.size(), List.of(new RuleGroup.Member(rule, -1)));
        continue;
      }
      BitSet centres = new BitSet();
      rule.centre()
          .forEachLeaf(
              leaf -> {
                if (alphabet.definition(leaf) != null) {
                  throw rule.spot()
                      .place()
                      .error("a definition can only be the centre of a rule in <[ ]>");
                }
                centres.or(alphabet.meaning(leaf));
              });
      centres.stream()
          .forEach(
              pair ->
                  groups
                      .computeIfAbsent(alphabet.pairs().lexical(pair), key -> new ArrayList<>())
                      .add(new RuleGroup.Member(rule, pair)));
    }
    List<Constraint> constraints = new ArrayList<>();
    for (RuleGroup group :
        List.copyOf(groups.values()).parallelStream()
            .map(members -> new RuleGroup(alphabet, members, conflicts).compile())
            .toList()) {
      constraints.addAll(group.constraints());
      warnings.addAll(group.warnings());
    }
    return new RuleSet(alphabet, constraints);
  }

  /** Compiles the text of a file that has compiled before. */
  public static RuleSet recompile(
      SourceFile source, Symbols symbols, ConflictResolution conflicts) {
    ErrorCollector errors = new ErrorCollector();
    TwolcFile file = TwolcParser.parse(source, errors);
    errors.throwIfAny();
    Warnings known = new Warnings();
    return compile(file, new RuleAlphabet(file, symbols, known), conflicts, known);
  }

  /**
   * Returns fewer automata with the same intersection, so that a step through all of them costs
   * less.
   */
  public List<RuleAutomaton> merged() {
    List<RuleAutomaton> merged = new ArrayList<>();
    for (Constraint constraint : constraints) {
      int last = merged.size() - 1;
      Optional<RuleAutomaton> both =
          last < 0
              ? Optional.empty()
              : merged.get(last).intersect(constraint.automaton(), MOST_CELLS);
      if (both.isPresent()) {
        merged.set(last, both.get());
      } else {
        merged.add(constraint.automaton());
      }
    }
    return merged;
  }
}
