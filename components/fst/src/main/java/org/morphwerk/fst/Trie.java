package org.morphwerk.fst;

/**
 * Builds the tree of some strings of labels. Nodes are numbered as they come, and the root is 0.
 */
public final class Trie {
  private final Automaton.Builder tree = new Automaton.Builder();
  private final PairNumbers arcs = new PairNumbers();

  /** Returns a node's child, which is made if it is not there yet. */
  public int follow(int node, int label) {
    int child = arcs.number(node, label) + 1;
    if (child == tree.states()) {
      tree.arc(node, label, tree.state());
    }
    return child;
  }

  public void accept(int node) {
    tree.accept(node);
  }

  public Automaton build() {
    return tree.build();
  }
}
