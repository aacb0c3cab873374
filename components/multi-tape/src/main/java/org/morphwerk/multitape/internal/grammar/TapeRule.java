package org.morphwerk.multitape.internal.grammar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.morphwerk.support.features.FeatureSet;

/**
 * One instance of a two-level rule, whose centre has no variable left. Each of its lists has an
 * item for each lexical tape, and then one for the surface.
 */
public final class TapeRule {
  public final String name;
  public final boolean obligatory;
  public final int[][] centre;

  /** The symbols that may stand at each distance from the centre, the nearest first. */
  public final List<List<BitSet>> left;

  public final List<List<BitSet>> right;

  /** What must unify with the morpheme that is being read, for the lexical tapes alone. */
  public final List<FeatureSet> features;

  public final boolean hasRight;
  private final boolean insertion;

  public TapeRule(
      String name,
      boolean obligatory,
      List<List<Integer>> centre,
      List<List<BitSet>> left,
      List<List<BitSet>> right,
      List<FeatureSet> features) {
    this.name = name;
    this.obligatory = obligatory;
    this.centre =
        centre.stream().map(tape -> tape.stream().mapToInt(i -> i).toArray()).toArray(int[][]::new);
    insertion = centre.subList(0, centre.size() - 1).stream().allMatch(List::isEmpty);
    hasRight = right.stream().anyMatch(tape -> !tape.isEmpty());
    this.left = left;
    this.right = right;
    this.features = features;
  }

  /** Returns the step that stands where a rule could have inserted something, and none did. */
  static TapeRule noInsertion(int tapes, FeatureSet any) {
    List<List<BitSet>> none = Collections.nCopies(tapes + 1, List.of());
    return new TapeRule(
        "",
        false,
        Collections.nCopies(tapes + 1, List.of()),
        none,
        none,
        Collections.nCopies(tapes, any));
  }

  public int[] surface() {
    return centre[centre.length - 1];
  }

  List<List<Integer>> lexical() {
    return Arrays.stream(centre, 0, centre.length - 1)
        .map(tape -> Arrays.stream(tape).boxed().toList())
        .toList();
  }

  public boolean isInsertion() {
    return insertion;
  }

  /**
   * Returns the paper's precedence value: a bit for each of the six expressions that is given. The
   * side that is known has the high bits.
   */
  int precedence(boolean analysis) {
    int last = centre.length - 1;
    int surface =
        (surface().length > 0 ? 4 : 0)
            + (left.get(last).isEmpty() ? 0 : 2)
            + (right.get(last).isEmpty() ? 0 : 1);
    int lexical =
        (isInsertion() ? 0 : 4)
            + (left.subList(0, last).stream().allMatch(List::isEmpty) ? 0 : 2)
            + (right.subList(0, last).stream().allMatch(List::isEmpty) ? 0 : 1);
    return analysis ? surface * 8 + lexical : lexical * 8 + surface;
  }
}
