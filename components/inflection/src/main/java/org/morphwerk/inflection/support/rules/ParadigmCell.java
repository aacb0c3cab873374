package org.morphwerk.inflection.support.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.features.FeatureSet;

/**
 * A cell of a paradigm. Of the branches that lead to it, the first that gives a form decides, so a
 * special case stands before the general one.
 */
record ParadigmCell(FeatureSet features, String pos, List<Branch> branches) {
  void inflect(Lexeme lexeme, List<InflectedForm> forms, @Nullable List<String> steps) {
    for (Branch branch : branches) {
      if (steps != null) {
        steps.clear();
      }
      List<MarkedForm> spellings = branch.apply(lexeme, steps);
      int first = forms.size();
      for (MarkedForm spelling : spellings) {
        boolean repeated = false;
        for (int i = first; i < forms.size(); i++) {
          repeated |= forms.get(i).text().equals(spelling.text());
        }
        if (!repeated) {
          forms.add(
              new InflectedForm(lexeme, spelling, features, pos, branch, forms.size() - first));
        }
      }
      if (!spellings.isEmpty() || branch.isBlocked(lexeme)) {
        return;
      }
    }
  }

  /** Returns the lemmas from which any of its branches may make a form. */
  List<String> undo(String form, StepBudget budget) {
    if (branches.size() == 1) {
      return branches.get(0).undo(form, budget, null);
    }
    Set<String> lemmas = new LinkedHashSet<>();
    for (Branch branch : branches) {
      lemmas.addAll(branch.undo(form, budget, null));
    }
    return List.copyOf(lemmas);
  }
}
