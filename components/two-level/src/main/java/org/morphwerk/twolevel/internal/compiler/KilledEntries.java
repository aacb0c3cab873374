package org.morphwerk.twolevel.internal.compiler;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.IntList;
import org.morphwerk.fst.Paths;
import org.morphwerk.fst.Transducer;
import org.morphwerk.fst.rules.ComposeIntersect;
import org.morphwerk.twolevel.internal.model.Lexicon;
import org.morphwerk.twolevel.internal.syntax.LexcFile;

/** Finds the lexicon entries for which the rules allow no word. */
final class KilledEntries {
  private final Transducer lexicon;
  private final Map<String, Integer> starts = new HashMap<>();

  KilledEntries(Transducer lexicon) {
    this.lexicon = lexicon;
    Automaton automaton = lexicon.automaton();
    for (int arc = 0; arc < automaton.arcs(); arc++) {
      int target = automaton.target(arc);
      Lexicon.entered(lexicon, automaton.label(arc)).ifPresent(name -> starts.put(name, target));
    }
  }

  /**
   * Warns of each, with the shortest lexical string that has it.
   *
   * @param reason says why the rules allow no word for a lexical string
   */
  void report(
      List<LexiconBuilder.Spelt> entries,
      ComposeIntersect composed,
      Function<int[], String> reason,
      Warnings warnings) {
    BitSet states = new BitSet();
    starts.values().forEach(states::set);
    Map<Integer, IntList> survivors = composed.survivors(states);
    for (LexiconBuilder.Spelt spelt : entries) {
      // If no word enters its lexicon or leaves the entry, the fault lies elsewhere.
      int start = starts.getOrDefault(spelt.lexicon().name(), -1);
      IntList nodes = survivors.get(start);
      boolean judged =
          nodes != null
              || (start >= 0
                  && survivors.isEmpty()
                  && spelt.entry().continuation().equals(LexcFile.END));
      int end = judged ? end(start, spelt.labels()) : -1;
      if (end >= 0 && (nodes == null || !survives(composed, nodes, spelt.labels()))) {
        warnings.add(
            Warnings.Kind.KILLED_ENTRY,
            spelt.entry().spot(),
            () -> message(start, spelt.labels(), end, reason));
      }
    }
  }

  private int end(int start, int[] labels) {
    int state = start;
    for (int label : labels) {
      state = lexicon.automaton().next(state, label);
    }
    return state;
  }

  private static boolean survives(ComposeIntersect composed, IntList nodes, int[] labels) {
    for (int i = 0; i < nodes.size(); i++) {
      if (composed.continues(nodes.get(i), labels)) {
        // What served this entry is likely to serve the next.
        int first = nodes.get(0);
        nodes.set(0, nodes.get(i));
        nodes.set(i, first);
        return true;
      }
    }
    return false;
  }

  private String message(int start, int[] labels, int end, Function<int[], String> reason) {
    Automaton automaton = lexicon.automaton();
    int[] path =
        Stream.of(
                Paths.shortest(automaton, 0, state -> state == start).orElseThrow(),
                labels,
                Paths.shortest(automaton, end, automaton::accepts).orElseThrow())
            .flatMapToInt(Arrays::stream)
            .toArray();
    return "the rules kill every word with this entry, such as '"
        + Lexicon.text(lexicon, path)
        + "': "
        + reason.apply(Arrays.stream(path).map(lexicon.labels()::lower).toArray());
  }
}
