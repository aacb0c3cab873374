package org.morphwerk.multitape.internal;

import java.util.stream.Collectors;
import org.morphwerk.core.Features;
import org.morphwerk.core.WordTree;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.support.features.FeatureSpace;

/** Turns the parser's nodes into the trees that readings have. */
final class Trees {
  private Trees() {}

  static WordTree of(WordGrammar.Node node) {
    return new WordTree(
        node.category(), own(node), node.children().stream().map(Trees::of).toList(), node.first());
  }

  /** Returns the features of a morpheme, or those that a rule gives its mother anew. */
  static Features own(WordGrammar.Node node) {
    WordRule rule = node.rule();
    Features all = Features.parse(node.features().toString());
    return Features.parse(
        all.names().stream()
            .filter(
                name ->
                    (rule == null || rule.mother().states(name))
                        && !all.values(name).contains(FeatureSpace.ABSENT))
            .map(name -> name + "=" + String.join(",", all.values(name)))
            .collect(Collectors.joining("|")));
  }
}
