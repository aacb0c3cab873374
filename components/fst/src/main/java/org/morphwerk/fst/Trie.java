package org.morphwerk.fst;

/**
 * A trie of label sequences, which can be built into an automaton. The root is 0, and the other
 * nodes are numbered as they are added, so callers keep their values in a list by node.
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

  /** Returns a node's child, or -1 if it has none for a label. */
  public int child(int node, int label) {
    int arc = arcs.find(node, label);
    return arc < 0 ? -1 : arc + 1;
  }

  public void accept(int node) {
    tree.accept(node);
  }

  public Automaton build() {
    return tree.build();
  }
}
