package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs clauses backwards, last operation first. It finds every word from which they can make a
 * form, and also some from which they cannot, so the caller checks each by generating from it.
 */
final class Reversal {
  private static final String[] NO_VALUES = {};

  private final Clause clause;
  private final List<Operation> operations;
  private final Collection<String> found;
  private final StepBudget budget;

  /** What each stretch must have matched, as far as the operations undone so far tell. */
  private final @Nullable String[] values;

  private Reversal(
      Clause clause, List<Operation> operations, Collection<String> found, StepBudget budget) {
    this.clause = clause;
    this.operations = operations;
    this.found = found;
    this.budget = budget;
    int stretches = clause.pattern().stretches().size();
    values = stretches == 0 ? NO_VALUES : new String[stretches];
  }

  /** Returns the distinct words from which some clauses may make any of some forms. */
  static List<String> undo(List<Clause> clauses, List<String> forms, StepBudget budget) {
    List<String> found = new ArrayList<>(2);
    for (String form : forms) {
      for (Clause clause : clauses) {
        for (List<Operation> operations : clause.variants()) {
          if (form.endsWith(suffix(operations))) {
            new Reversal(clause, operations, found, budget).undo(operations.size() - 1, form);
          }
        }
      }
    }
    return found;
  }

  /** Returns what the result of some operations ends with, as far as that is known. */
  static String suffix(List<Operation> operations) {
    return !operations.isEmpty()
            && operations.get(operations.size() - 1) instanceof Operation.Edit edit
            && edit.site() == Operation.Site.SUFFIX
            && !edit.written().isEmpty()
        ? edit.written().get(edit.written().size() - 1).literal()
        : "";
  }

  private void undo(int step, String word) {
    if (!budget.spend(word.length())) {
      return;
    }
    if (step < 0) {
      if (!word.isEmpty()
          && clause.pattern().matches(word)
          && budget.spend(found.size())
          && !found.contains(word)) {
        found.add(word);
      }
    } else if (operations.get(step) instanceof Operation.Edit edit) {
      int first = 0;
      int last = edit.site() == Operation.Site.PREFIX ? 0 : word.length();
      if (edit.site() == Operation.Site.SUFFIX && edit.written().size() <= 1) {
        Operation.Piece only =
            edit.written().isEmpty() ? new Operation.Piece("", -1) : edit.written().get(0);
        if (only.stretch() < 0) {
          first = word.length() - only.literal().length();
          last = first;
        }
      }
      for (int begin = Math.max(0, first); begin <= last; begin++) {
        match(step, word, begin, begin, 0);
      }
    } else if (operations.get(step) instanceof Operation.Mapping mapping) {
      unmap(step, word, mapping);
    }
  }

  /** Matches what an edit wrote, from one of its pieces on. */
  private void match(int step, String word, int begin, int at, int piece) {
    Operation.Edit edit = (Operation.Edit) operations.get(step);
    if (piece == edit.written().size()) {
      if (edit.site() != Operation.Site.SUFFIX || at == word.length()) {
        restore(step, word.substring(0, begin), 0, word.substring(at));
      }
      return;
    }
    int stretch = edit.written().get(piece).stretch();
    String known = stretch < 0 ? edit.written().get(piece).literal() : values[stretch];
    if (known != null) {
      if (word.startsWith(known, at)) {
        match(step, word, begin, at + known.length(), piece + 1);
      }
      return;
    }
    BitSet ends = clause.pattern().stretches().get(stretch).ends(word, at);
    for (int end = ends.nextSetBit(0);
        end >= 0 && budget.spend(end - at);
        end = ends.nextSetBit(end + 1)) {
      values[stretch] = word.substring(at, end);
      match(step, word, begin, end, piece + 1);
    }
    values[stretch] = null;
  }

  /** Puts back what an edit removed, from one of its pieces on. */
  private void restore(int step, String before, int piece, String after) {
    List<Operation.Piece> removed = ((Operation.Edit) operations.get(step)).removed();
    if (piece == removed.size()) {
      undo(step - 1, after.isEmpty() ? before : before + after);
      return;
    }
    int stretch = removed.get(piece).stretch();
    String known = stretch < 0 ? removed.get(piece).literal() : values[stretch];
    if (known != null) {
      restore(step, before + known, piece + 1, after);
      return;
    }
    List<String> members = clause.members().get(stretch);
    for (String member : members != null ? members : occurrences(stretch, before + after)) {
      if (budget.spend(before.length())) {
        values[stretch] = member;
        restore(step, before + member, piece + 1, after);
      }
    }
    values[stretch] = null;
  }

  private Set<String> occurrences(int stretch, String word) {
    Set<String> all = new LinkedHashSet<>();
    for (int at = 0; at <= word.length(); at++) {
      BitSet ends = clause.pattern().stretches().get(stretch).ends(word, at);
      for (int end = ends.nextSetBit(0);
          end >= 0 && budget.spend(word.length());
          end = ends.nextSetBit(end + 1)) {
        all.add(word.substring(at, end));
      }
    }
    return all;
  }

  private void unmap(int step, String word, Operation.Mapping mapping) {
    undo(step - 1, word);
    for (Map.Entry<String, String> pair : mapping.map().entrySet()) {
      String target = pair.getValue();
      for (int at = 0; at + target.length() <= word.length(); at++) {
        if (word.startsWith(target, at)) {
          undo(
              step - 1,
              word.substring(0, at) + pair.getKey() + word.substring(at + target.length()));
        }
      }
    }
  }
}
