package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads the {@code form} statements, and warns of forms and clauses that no word can reach. */
final class NetworkReader {
  private static final List<String> RESERVED = List.of(Lexeme.ONLY_FORM, "count", "morphs", "like");

  private final Declarations declarations;
  private final ClauseReader clauses;
  private final ErrorCollector errors;
  private final Consumer<Diagnostic> warnings;
  private final List<Branch> branches = new ArrayList<>();
  private final Set<Node> nodes = new HashSet<>();

  NetworkReader(
      Declarations declarations,
      ClauseReader clauses,
      ErrorCollector errors,
      Consumer<Diagnostic> warnings) {
    this.declarations = declarations;
    this.clauses = clauses;
    this.errors = errors;
    this.warnings = warnings;
  }

  void read(Statement form) {
    read(form, new Branch(List.of(), declarations.space().any(), 0));
  }

  private void read(Statement form, Branch above) {
    Cursor cursor = form.arguments();
    String name = "";
    if (cursor.atWordBefore(":")) {
      SourceLocation place = cursor.place();
      name = cursor.word("a name");
      cursor.expect(":");
      if (RESERVED.contains(name)) {
        throw place.error(
            "'" + name + "' has a meaning of its own in word lists; choose another name");
      }
    }
    FeatureSet own = declarations.read(cursor, Set.of("gloss", "weight"), warnings);
    String gloss = "";
    double weight = 1;
    while (!cursor.atEnd()) {
      if (cursor.takeIf("gloss")) {
        gloss = cursor.text("a gloss");
      } else if (cursor.takeIf("weight")) {
        weight = Math.max(cursor.number(), Double.MIN_NORMAL);
      } else {
        throw cursor.unexpected("a feature, 'gloss', 'weight' or a brace");
      }
    }
    List<Clause> list = new ArrayList<>();
    List<Statement> children = new ArrayList<>();
    for (Statement inner : form.block()) {
      if (inner.keyword().equals("form")) {
        children.add(inner);
      } else if (!children.isEmpty()) {
        errors.add(
            inner.place(),
            "clauses stand before the forms that work on their result; is a brace missing?");
      } else {
        errors.attempt(() -> list.add(clauses.clause(inner)));
      }
    }
    FeatureSet features = above.features().unify(own);
    if (features == null) {
      warnings.accept(
          form.place()
              .warning("no word reaches this form: above it " + above.features().clashes(own)));
      return;
    }
    List<Node> way = new ArrayList<>(above.nodes());
    way.add(new Node(form.place(), name, gloss, List.copyOf(list)));
    checkSize(way, form.place());
    Branch branch = new Branch(List.copyOf(way), features, above.score() + StrictMath.log(weight));
    for (Statement child : children) {
      errors.attempt(() -> read(child, branch));
    }
    if (children.isEmpty()) {
      if (!features.states(Declarations.POS)) {
        throw form.place()
            .error("this form needs a part of speech, such as NOUN, here or above it");
      }
      branches.add(branch);
    }
  }

  private static void checkSize(List<Node> way, SourceLocation place) {
    if (way.size() > MarkedForm.DEEPEST) {
      throw place.error("forms cannot lie more than " + MarkedForm.DEEPEST + " deep");
    }
    double forms = 1;
    for (Node node : way) {
      forms *=
          node.clauses().stream()
              .mapToInt(clause -> Math.max(1, clause.variants().size()))
              .max()
              .orElse(1);
    }
    if (forms > Limit.SUBRULES.value()) {
      throw place.error(
          Limit.SUBRULES.exceeded("the number of variants that a word may have here"));
    }
  }

  Network network() {
    return new Network(branches, declarations.space(), clauses.alphabet());
  }

  /** Warns of each clause whose words all go to earlier ones, and likewise of each leaf. */
  void checkReachable() {
    for (int i = 0; i < branches.size(); i++) {
      Branch branch = branches.get(i);
      for (Node node : branch.nodes()) {
        if (nodes.add(node)) {
          checkClauses(node);
        }
      }
      for (Branch earlier : branches.subList(0, i)) {
        if (earlier.features().equals(branch.features())
            && earlier.nodes().stream().allMatch(NetworkReader::takesAll)) {
          warnings.accept(
              leaf(branch)
                  .warning(
                      "no word reaches this form: that on line "
                          + leaf(earlier).line()
                          + " has the same features, and takes every word"));
          break;
        }
      }
    }
  }

  private static SourceLocation leaf(Branch branch) {
    return branch.nodes().get(branch.nodes().size() - 1).place();
  }

  private static boolean takesAll(Node node) {
    return node.clauses().isEmpty()
        || (node.clauses().stream().anyMatch(clause -> clause.pattern().matchesAll())
            && node.clauses().stream().noneMatch(clause -> clause.variants().isEmpty()));
  }

  private void checkClauses(Node node) {
    Algebra algebra = new Algebra(Limit.RULE_STATES);
    for (int i = 0; i < node.clauses().size(); i++) {
      Clause clause = node.clauses().get(i);
      try {
        Automaton left = algebra.subtract(clause.pattern().backward(), Automaton.EMPTY_STRING);
        List<String> takers = new ArrayList<>();
        for (Clause earlier : node.clauses().subList(0, i)) {
          if (Paths.shortest(algebra.intersect(left, earlier.pattern().backward())).isPresent()) {
            takers.add(String.valueOf(earlier.place().line()));
            left =
                Algebra.minimalOfDeterministic(
                    algebra.subtract(left, earlier.pattern().backward()));
          }
        }
        if (Paths.shortest(left).isEmpty()) {
          warnings.accept(
              clause
                  .place()
                  .warning(
                      takers.isEmpty()
                          ? "this clause is unreachable: its pattern matches no word"
                          : "this clause is unreachable: every word that it matches is taken on"
                              + " line "
                              + String.join(" or ", takers)
                              + "; move it up"));
        }
      } catch (TooManyStates e) {
        warnings.accept(
            clause
                .place()
                .note(
                    "the patterns up to here are too large to check whether this clause is"
                        + " reached"));
        return;
      }
    }
  }
}
