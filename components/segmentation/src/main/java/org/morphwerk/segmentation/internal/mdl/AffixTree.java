package org.morphwerk.segmentation.internal.mdl;

import java.util.stream.IntStream;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.segmentation.internal.LetterTree;

/** Prefixes or suffixes in a letter tree, with the probability of the one at each node. */
record AffixTree(LetterTree tree, float[] probabilities) {
  int size() {
    return (int)
        IntStream.range(0, probabilities.length).filter(node -> probabilities[node] > 0).count();
  }

  void write(ModelOutput out) {
    tree.write(out);
    out.writeFloats(probabilities);
  }

  static AffixTree read(ModelInput in) {
    AffixTree affixes = new AffixTree(LetterTree.read(in), in.readFloats());
    in.require(
        affixes.probabilities.length == affixes.tree.size(), "the affixes do not fit their tree");
    return affixes;
  }
}
