package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.features.FeatureSet;

/**
 * A path from the root of the network to a leaf. Each node on it works on the result of the node
 * above.
 *
 * @param features of all its nodes
 * @param score the log of the product of their weights
 */
record Branch(List<Node> nodes, FeatureSet features, double score) {
  /** Returns the forms of a word, and says in a list, if there is one, what made each step. */
  List<MarkedForm> apply(Lexeme lexeme, @Nullable List<String> steps) {
    List<MarkedForm> words = List.of(MarkedForm.ofStem(lexeme.lemma()));
    for (int depth = 0; depth < nodes.size(); depth++) {
      Node node = nodes.get(depth);
      List<String> irregular =
          lexeme.irregular().isEmpty() ? null : lexeme.irregular().get(node.name());
      if (irregular == null) {
        words = regular(depth, words, steps);
        continue;
      }
      if (steps != null && !irregular.contains(Lexeme.REGULAR)) {
        steps.clear();
      }
      List<MarkedForm> forms = new ArrayList<>();
      for (String form : irregular) {
        if (form.equals(Lexeme.REGULAR)) {
          forms.addAll(regular(depth, words, steps));
        } else if (!form.equals(Lexeme.NONE)) {
          forms.add(MarkedForm.parse(form, depth));
          if (steps != null) {
            steps.add("the word list gives " + node.name() + ":" + form);
          }
        }
      }
      words = forms;
    }
    return words;
  }

  private List<MarkedForm> regular(
      int depth, List<MarkedForm> words, @Nullable List<String> steps) {
    Node node = nodes.get(depth);
    if (node.clauses().isEmpty()) {
      return words;
    }
    List<MarkedForm> forms = new ArrayList<>(2);
    for (MarkedForm word : words) {
      Clause clause = node.clauseFor(word.text());
      List<MarkedForm> made = clause == null ? List.of() : clause.apply(word, depth);
      forms.addAll(made);
      if (steps != null && !made.equals(List.of(word))) {
        SourceLocation place = clause == null ? node.place() : clause.place();
        steps.add(
            word.text()
                + " → "
                + (made.isEmpty()
                    ? "no form"
                    : made.stream().map(MarkedForm::text).collect(Collectors.joining(", ")))
                + "  ("
                + place.source()
                + ":"
                + place.line()
                + ": "
                + (clause == null ? "no clause matches" : clause.text())
                + ")");
      }
    }
    return forms;
  }

  /** Returns the nodes that have clauses. */
  List<Node> workingNodes() {
    List<Node> working = new ArrayList<>();
    for (Node node : nodes) {
      if (!node.clauses().isEmpty()) {
        working.add(node);
      }
    }
    return working;
  }

  /** Tells whether a word list says that the word has no form on this branch. */
  boolean isBlocked(Lexeme lexeme) {
    for (Node node : nodes) {
      if (lexeme.irregular().getOrDefault(node.name(), List.of()).contains(Lexeme.NONE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the lemmas from which the clauses may make a form.
   *
   * @param stems if not null, gets the results at each depth, any of which may be an irregular stem
   */
  List<String> undo(String form, StepBudget budget, @Nullable Collection<String> stems) {
    List<String> words = List.of(form);
    for (int depth = nodes.size() - 1; depth >= 0 && !words.isEmpty(); depth--) {
      Node node = nodes.get(depth);
      if (!node.clauses().isEmpty()) {
        words =
            words.size() == 1 && !node.mayGive(words.get(0))
                ? List.of()
                : Reversal.undo(node.clauses(), words, budget);
      }
      if (stems != null) {
        stems.addAll(words);
      }
    }
    return words;
  }

  /**
   * Returns the tags of the affixes that the node at some depth added. They are the glosses since
   * the last affix above, and those below if no affix follows.
   */
  List<String> glosses(int depth, MarkedForm form) {
    int from = 0;
    int to = nodes.size();
    for (int i = 0; i < form.owners().length(); i++) {
      int other = MarkedForm.depth(form.owners().charAt(i));
      from = other < depth ? Math.max(from, other + 1) : from;
      to = other > depth ? depth + 1 : to;
    }
    List<String> glosses = List.of();
    for (int i = from; i < to; i++) {
      String gloss = nodes.get(i).gloss();
      if (!gloss.isEmpty()) {
        glosses =
            glosses.isEmpty()
                ? List.of(gloss)
                : Stream.concat(glosses.stream(), Stream.of(gloss)).toList();
      }
    }
    return glosses;
  }
}
