package org.morphwerk.rulelearning.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.Trie;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.pairs.EditSequence;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;

/**
 * The paper's first phase. The edit sequences of some pairs are merged into a minimal acyclic
 * automaton, and an affix is a run of insertions at an end whose edges have similar counts.
 */
final class EditGraph {
  /** Towards the stem, a count that falls to this share of the one before is no longer similar. */
  private static final double SIMILAR = 0.55;

  private final Numbering<Column> labels = new Numbering<>();
  private final Automaton graph;
  private final int[] counts;

  /** Edges with one label and one target are one step, whatever word came before. */
  private final PairNumbers steps = new PairNumbers();

  private EditGraph(List<EditSequence> sequences) {
    Trie tree = new Trie();
    for (EditSequence sequence : sequences) {
      int node = 0;
      for (Column step : sequence.steps()) {
        node = tree.follow(node, labels.of(step) + 1);
      }
      tree.accept(node);
    }
    graph = Algebra.minimalOfDeterministic(tree.build());
    counts = new int[graph.arcs()];
    sequences.forEach(sequence -> Arrays.stream(edges(sequence)).forEach(edge -> counts[edge]++));
  }

  private int[] edges(EditSequence sequence) {
    int[] edges = new int[sequence.steps().size()];
    int state = 0;
    for (int i = 0; i < edges.length; i++) {
      int label = labels.of(sequence.steps().get(i)) + 1;
      state = graph.next(state, label);
      edges[i] = steps.number(label, state);
    }
    return edges;
  }

  /** Segments pairs that have the same tags. */
  static Map<WordPair, LexicalForm> segment(List<WordPair> pairs) {
    List<EditSequence> sequences =
        pairs.stream().map(pair -> EditSequence.between(pair.source(), pair.target())).toList();
    EditGraph graph = new EditGraph(sequences);
    List<String> prefixes = sequences.stream().map(one -> graph.affix(one, 0, 1)).toList();
    List<String> suffixes =
        sequences.stream().map(one -> graph.affix(one, one.steps().size() - 1, -1)).toList();
    Map<String, Long> prefixCounts = count(prefixes);
    Map<String, Long> suffixCounts = count(suffixes);
    Map<WordPair, LexicalForm> found = new HashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      List<Column> steps = sequences.get(i).steps();
      String prefix = prefixes.get(i);
      String suffix = suffixes.get(i);
      found.put(
          pairs.get(i),
          LexicalForm.of(
              prefix.isEmpty() ? hidden(steps, 0, 1, prefixCounts) : prefix,
              pairs.get(i).source(),
              suffix.isEmpty() ? hidden(steps, steps.size() - 1, -1, suffixCounts) : suffix));
    }
    return found;
  }

  private static Map<String, Long> count(List<String> affixes) {
    return affixes.stream().collect(Collectors.groupingBy(affix -> affix, Collectors.counting()));
  }

  /** Reads an affix from one end of a sequence inwards. */
  private String affix(EditSequence sequence, int start, int direction) {
    int[] edges = edges(sequence);
    StringBuilder affix = new StringBuilder();
    for (int i = start;
        i >= 0
            && i < edges.length
            && sequence.steps().get(i).lexical() == Column.NOTHING
            && (i == start || counts[edges[i]] > SIMILAR * counts[edges[i - direction]]);
        i += direction) {
      affix.appendCodePoint(sequence.steps().get(i).surface());
    }
    return (direction < 0 ? affix.reverse() : affix).toString();
  }

  /**
   * Finds an affix whose outer letters were taken for copies, as the y of happily is. It counts if
   * other pairs have shown it, and if it reaches over an insertion.
   */
  private static String hidden(
      List<Column> steps, int start, int direction, Map<String, Long> known) {
    StringBuilder letters = new StringBuilder();
    String best = "";
    long most = 0;
    boolean inserted = false;
    for (int i = start; i >= 0 && i < steps.size(); i += direction) {
      Column step = steps.get(i);
      if (inserted && !step.isSpecial()) {
        break;
      }
      if (step.surface() != Column.NOTHING) {
        inserted |= step.isSpecial();
        letters.insert(direction < 0 ? 0 : letters.length(), Character.toString(step.surface()));
        long count = known.getOrDefault(letters.toString(), 0L);
        if (inserted && count > most) {
          best = letters.toString();
          most = count;
        }
      }
    }
    return best;
  }
}
