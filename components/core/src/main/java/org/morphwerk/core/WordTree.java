package org.morphwerk.core;

import java.util.List;
import java.util.stream.Collectors;

/**
 * How the morphs of a word are grouped, by a word grammar.
 *
 * @param category the grammar's name for the node
 * @param features those of a morph, or those that the grammar's rule gives the node anew
 * @param children none for a morph
 * @param firstMorph the index in {@link Reading#morphs} of the morph, or of the first below the
 *     node
 */
public record WordTree(
    String category, Features features, List<WordTree> children, int firstMorph) {
  /** Copies the list. */
  public WordTree {
    children = List.copyOf(children);
  }

  /** Returns the categories in brackets: {@code [stem prefix [stem pattern root vocalism]]}. */
  @Override
  public String toString() {
    return children.isEmpty()
        ? category
        : children.stream()
            .map(WordTree::toString)
            .collect(Collectors.joining(" ", "[" + category + " ", "]"));
  }
}
