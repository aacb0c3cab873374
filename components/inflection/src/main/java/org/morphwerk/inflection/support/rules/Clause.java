package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.morphwerk.core.SourceLocation;

/**
 * A pattern, and what to do with a word that matches it.
 *
 * @param variants each a row of operations that gives a form; none says that there is no form
 * @param members for each stretch that an operation deletes, the strings that it may have been. One
 *     that is missing here has been moved, and so is still in the word
 */
record Clause(
    SourceLocation place,
    String text,
    WordPattern pattern,
    List<List<Operation>> variants,
    Map<Integer, List<String>> members) {
  private static final int[] NO_EDGES = {0};

  /** Returns the forms of a word that matches, for a form at some depth of the network. */
  List<MarkedForm> apply(MarkedForm word, int depth) {
    int[] edges = pattern.stretches().isEmpty() ? NO_EDGES : pattern.bind(word.text());
    List<MarkedForm> forms = new ArrayList<>(variants.size());
    for (List<Operation> operations : variants) {
      FormEditor draft = new FormEditor(word, edges);
      boolean applied = true;
      for (int i = 0; i < operations.size() && applied; i++) {
        applied = operations.get(i).apply(draft, MarkedForm.affix(depth, i));
      }
      if (applied && !draft.spelling().text().isEmpty()) {
        forms.add(draft.spelling());
      }
    }
    return forms;
  }
}
