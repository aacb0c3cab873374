package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits compounds whose parts' flags match a COMPOUNDRULE. Only the last may have affixes. */
final class RuleCompounds {
  private final Dictionary dictionary;

  /**
   * The steps of all rules in a row. A state is the number of the next, and each rule has an end.
   */
  private final List<Step> steps = new ArrayList<>();

  private final BitSet starts = new BitSet();
  private final BitSet ends = new BitSet();

  private record Step(int flag, boolean optional, boolean repeats) {}

  RuleCompounds(Dictionary dictionary) {
    this.dictionary = dictionary;
    for (List<String> rule : dictionary.options.lines("COMPOUNDRULE")) {
      int first = steps.size();
      for (String step : rule) {
        steps.add(
            new Step(
                Directives.flagOf(step),
                step.endsWith("*") || step.endsWith("?"),
                step.endsWith("*")));
      }
      ends.set(steps.size());
      steps.add(new Step(Flags.UNUSED, false, false));
      enter(first, starts);
    }
  }

  private void enter(int state, BitSet states) {
    int next = state;
    do {
      states.set(next);
    } while (steps.get(next++).optional);
  }

  private BitSet after(BitSet states, WordTable.Entry root) {
    BitSet next = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      if (root.flags().has(steps.get(state).flag)
          && !root.flags().has(dictionary.options.forbidden)) {
        enter(steps.get(state).repeats ? state : state + 1, next);
      }
    }
    return next;
  }

  List<List<CompoundPart>> split(String word) {
    return steps.isEmpty() ? List.of() : splits(word, starts, 0, new HashMap<>());
  }

  private List<List<CompoundPart>> splits(
      String word, BitSet states, int depth, Map<List<Object>, List<List<CompoundPart>>> known) {
    Directives options = dictionary.options;
    List<List<CompoundPart>> found = new ArrayList<>();
    if (depth > 0) {
      for (AffixedWord form : AffixStripper.forms(dictionary, word, AffixStripper.Position.LAST)) {
        if (!(form.isBare() && form.rootHas(options.needAffix))
            && after(states, form.root()).intersects(ends)) {
          found.add(List.of(new CompoundPart(form, word, word.length())));
        }
      }
    }
    char[] letters = word.toCharArray();
    int last =
        found.isEmpty() && depth < FlagCompounds.MOST_PARTS
            ? Math.min(letters.length - options.shortestPart, dictionary.longestForm)
            : 0;
    for (int cut = options.shortestPart; cut <= last; cut++) {
      int spelling = dictionary.words.spellings().find(letters, 0, cut);
      for (WordTable.Entry entry :
          spelling < 0 ? List.<WordTable.Entry>of() : dictionary.words.entries(spelling)) {
        BitSet next = after(states, entry);
        if (!next.isEmpty() && !entry.flags().has(options.needAffix)) {
          List<Object> key = List.of(letters.length - cut, next);
          List<List<CompoundPart>> rests = known.get(key);
          if (rests == null) {
            rests = splits(word.substring(cut), next, depth + 1, known);
            known.put(key, rests);
          }
          CompoundPart first =
              new CompoundPart(
                  new AffixedWord(entry, List.of(), List.of()), entry.word(), word.length());
          rests.forEach(rest -> found.add(first.before(rest)));
        }
      }
    }
    return FlagCompounds.shortest(found);
  }
}
