package org.morphwerk.inflection.support.rules;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;

/** A {@code form} of the network, without its features and its children. */
final class Node {
  private final SourceLocation place;
  private final String name;
  private final String gloss;
  private final List<Clause> clauses;

  /** What a result ends with, for each clause. The empty string, if that is not known. */
  private final String[] suffixes;

  /**
   * Makes a node.
   *
   * @param name by which a word list gives irregular forms for it; may be empty
   * @param gloss for the affix; may be empty
   */
  Node(SourceLocation place, String name, String gloss, List<Clause> clauses) {
    this.place = place;
    this.name = name;
    this.gloss = gloss;
    this.clauses = List.copyOf(clauses);
    Set<String> all = new TreeSet<>();
    for (Clause clause : clauses) {
      for (List<Operation> operations : clause.variants()) {
        all.add(Reversal.suffix(operations));
      }
    }
    suffixes = all.toArray(new String[0]);
  }

  SourceLocation place() {
    return place;
  }

  String name() {
    return name;
  }

  String gloss() {
    return gloss;
  }

  List<Clause> clauses() {
    return clauses;
  }

  /** Returns the first clause that matches, or null. */
  @Nullable Clause clauseFor(String word) {
    for (int i = 0; i < clauses.size(); i++) {
      if (clauses.get(i).pattern().matches(word)) {
        return clauses.get(i);
      }
    }
    return null;
  }

  /** Rules out most words quickly as results of its clauses. */
  boolean mayGive(String word) {
    char last = word.charAt(word.length() - 1);
    for (String suffix : suffixes) {
      if (suffix.isEmpty()
          || (suffix.charAt(suffix.length() - 1) == last && word.endsWith(suffix))) {
        return true;
      }
    }
    return false;
  }
}
