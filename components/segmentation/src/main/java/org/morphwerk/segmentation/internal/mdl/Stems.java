package org.morphwerk.segmentation.internal.mdl;

import java.util.Arrays;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.LetterTree;

/** The beginnings of the listed words, each with its cost as a stem and its best description. */
final class Stems {
  static final int CERTAIN = Byte.MAX_VALUE;

  final LetterTree tree;
  private final float[] costs;
  private final int[] steps;
  private final byte[] certainties;
  private final double[] probabilities;

  Stems(LetterTree tree, float[] costs, int[] steps, byte[] certainties) {
    this.tree = tree;
    this.costs = costs;
    this.steps = steps;
    this.certainties = certainties;
    probabilities = new double[costs.length];
    Arrays.setAll(probabilities, node -> StrictMath.exp(-costs[node]));
  }

  double probability(int node) {
    return probabilities[node];
  }

  int step(int node) {
    return steps[node];
  }

  /** Returns the share of the best description among all. */
  double certainty(int node) {
    return (double) certainties[node] / CERTAIN;
  }

  void write(ModelOutput out) {
    tree.write(out);
    out.writeFloats(costs);
    Arrays.stream(steps).forEach(out::writeCount);
    out.writeBytes(certainties);
  }

  static Stems read(ModelInput in) {
    LetterTree tree = LetterTree.read(in);
    float[] costs = in.readFloats();
    int[] steps = new int[tree.size()];
    for (int node = 0, length = 0, nextLevel = 1; node < steps.length; node++) {
      if (node == nextLevel) {
        length++;
        nextLevel = tree.firstChild(node);
      }
      steps[node] = in.readIndex(Formation.ROOT.at(Math.max(1, length)));
      in.require(steps[node] == 0 || Formation.cut(steps[node]) > 0, "a stem is cut at its edge");
    }
    byte[] certainties = in.readBytes();
    in.require(
        costs.length == steps.length && certainties.length == steps.length,
        "the stems do not fit their tree");
    return new Stems(tree, costs, steps, certainties);
  }
}
