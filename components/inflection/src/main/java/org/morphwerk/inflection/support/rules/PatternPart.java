package org.morphwerk.inflection.support.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Automaton;
import org.morphwerk.support.Limit;

/**
 * A part of a pattern: the strings that it matches, and its name, which is empty unless operations
 * refer to it.
 */
record PatternPart(String name, Automaton automaton, Alphabet alphabet) {

  /** Returns the offsets at which a match that starts at {@code from} can end. */
  BitSet ends(String word, int from) {
    BitSet ends = new BitSet();
    for (int at = from, state = 0; state >= 0; ) {
      ends.set(at, automaton.accepts(state));
      if (at == word.length()) {
        break;
      }
      int letter = word.codePointAt(at);
      state = automaton.next(state, alphabet.label(letter));
      at += Character.charCount(letter);
    }
    return ends;
  }

  /** Returns all strings that it matches, or null if they are too many to try. */
  @Nullable List<String> members() {
    List<String> members = new ArrayList<>();
    Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
    open.add(Map.entry("", 0));
    while (!open.isEmpty()) {
      Map.Entry<String, Integer> reached = open.remove();
      int state = reached.getValue();
      if (automaton.accepts(state)) {
        members.add(reached.getKey());
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        int letter = alphabet.letter(automaton.label(arc));
        // A path longer than the automaton has gone round a loop.
        if (letter < 0
            || reached.getKey().length() > 2 * automaton.states()
            || members.size() + open.size() > Limit.SUBRULES.value()) {
          return null;
        }
        open.add(Map.entry(reached.getKey() + Character.toString(letter), automaton.target(arc)));
      }
    }
    return members;
  }
}
