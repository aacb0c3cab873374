package org.morphwerk.fst.rules;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.PairNumbers;
import org.morphwerk.fst.SequenceNumbers;

/**
 * A two-level rule, or the intersection of several, as a transition table. Pairs that the rule
 * treats alike share a column, so that a rule over 500 pairs needs about a dozen columns.
 */
public final class RuleAutomaton {
  /** The state after a pair that the rule does not allow. */
  public static final int FAILED = -1;

  private final int[] columnOfPair;
  private final int columns;
  private final int[] table;
  private final BitSet finals;

  private RuleAutomaton(int[] columnOfPair, int columns, int[] table, BitSet finals) {
    this.columnOfPair = columnOfPair;
    this.columns = columns;
    this.table = table;
    this.finals = finals;
  }

  /**
   * Makes the table of a minimal automaton.
   *
   * @param labelOfPair the automaton's label for each pair; epsilon for one that the rule ignores
   */
  public static RuleAutomaton of(Automaton automaton, int[] labelOfPair) {
    int states = automaton.states();
    int[][] byLabel = new int[Arrays.stream(labelOfPair).max().orElse(0) + 1][states];
    for (int[] column : byLabel) {
      Arrays.fill(column, FAILED);
    }
    BitSet finals = new BitSet();
    for (int state = 0; state < states; state++) {
      byLabel[Automaton.EPSILON][state] = state;
      finals.set(state, automaton.accepts(state));
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        if (automaton.label(arc) < byLabel.length) {
          byLabel[automaton.label(arc)][state] = automaton.target(arc);
        }
      }
    }
    SequenceNumbers distinct = new SequenceNumbers();
    int[] columnOfLabel = new int[byLabel.length];
    Arrays.fill(columnOfLabel, -1);
    int[] columnOfPair = new int[labelOfPair.length];
    for (int pair = 0; pair < labelOfPair.length; pair++) {
      int label = labelOfPair[pair];
      columnOfLabel[label] =
          columnOfLabel[label] < 0 ? distinct.number(byLabel[label], states) : columnOfLabel[label];
      columnOfPair[pair] = columnOfLabel[label];
    }
    int columns = distinct.size();
    int[] table = new int[states * columns];
    for (int cell = 0; cell < table.length; cell++) {
      table[cell] = distinct.value(distinct.start(cell % columns) + cell / columns);
    }
    return new RuleAutomaton(columnOfPair, columns, table, finals);
  }

  /** Returns the state after a pair, or {@link #FAILED}. The start is state 0. */
  public int next(int state, int pair) {
    return table[state * columns + columnOfPair[pair]];
  }

  public boolean accepts(int state) {
    return finals.get(state);
  }

  public int states() {
    return table.length / columns;
  }

  /**
   * Returns the minimal intersection, unless making it would take more than so many table cells.
   */
  public Optional<RuleAutomaton> intersect(RuleAutomaton other, int mostCells) {
    PairNumbers joint = new PairNumbers();
    int[] labelOfPair = new int[columnOfPair.length];
    Arrays.setAll(
        labelOfPair, pair -> joint.number(columnOfPair[pair], other.columnOfPair[pair]) + 1);
    Automaton.Builder builder = new Automaton.Builder();
    PairNumbers states = new PairNumbers();
    states.number(0, 0);
    for (int state = 0; state < states.size(); state++) {
      if ((long) states.size() * joint.size() > mostCells) {
        return Optional.empty();
      }
      int left = states.first(state);
      int right = states.second(state);
      if (accepts(left) && other.accepts(right)) {
        builder.accept(state);
      }
      for (int column = 0; column < joint.size(); column++) {
        int first = table[left * columns + joint.first(column)];
        int second = other.table[right * other.columns + joint.second(column)];
        if (first != FAILED && second != FAILED) {
          builder.arc(state, column + 1, states.number(first, second));
        }
      }
    }
    builder.reserve(states.size());
    return Optional.of(of(Algebra.minimalOfDeterministic(builder.build()), labelOfPair));
  }

  public void write(ModelOutput out) {
    out.writeCount(columns);
    Arrays.stream(columnOfPair).forEach(out::writeCount);
    out.writeCount(states());
    for (int target : table) {
      out.writeCount(target + 1L);
    }
    out.writeBytes(finals.toByteArray());
  }

  public static RuleAutomaton read(ModelInput in, FeasiblePairs pairs) {
    int columns = in.readIndex(pairs.size() + 1);
    int[] columnOfPair = new int[pairs.size()];
    Arrays.setAll(columnOfPair, pair -> in.readIndex(columns));
    int states = in.readSize(columns);
    in.require(states > 0, "a rule has no states");
    int[] table = new int[states * columns];
    Arrays.setAll(table, cell -> in.readIndex(states + 1) - 1);
    return new RuleAutomaton(columnOfPair, columns, table, BitSet.valueOf(in.readBytes()));
  }
}
