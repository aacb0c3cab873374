package org.morphwerk.multitape.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.WordTree;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.WordCategory;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Parses sequences of morphemes with the word grammar. Words whose morphemes have the same
 * categories and features share their parses, which are cached.
 */
final class WordParses {
  private static final int CACHED = 100_000;

  private final Function<Signature, List<Parse>> cached;

  /** Most nodes of a new tree have stood in earlier ones, and spelling out features is slow. */
  private final Function<NodeLabel, Features> labels =
      BoundedCache.<NodeLabel, Features>ofEntries(CACHED).around(WordParses::spell);

  /**
   * All of a reading that does not depend on the spelling of its morphemes.
   *
   * @param ending what follows the lemma in the notation
   */
  record Parse(String pos, Features features, String ending, WordTree tree) {}

  /** The features of a node, and the mother category of the rule that made it, if one did. */
  private record NodeLabel(FeatureSet features, @Nullable WordCategory mother) {}

  /** Morphemes that are compared by what the word grammar sees of them. */
  private record Signature(List<Morpheme> morphemes) {
    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Signature that) || that.morphemes.size() != morphemes.size()) {
        return false;
      }
      for (int i = 0; i < morphemes.size(); i++) {
        if (!morphemes.get(i).isSameKind(that.morphemes.get(i))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (Morpheme morpheme : morphemes) {
        hash =
            (hash + morpheme.entry().category().hashCode()) * 0x9E3779B1
                + morpheme.features().hashCode();
      }
      return hash;
    }
  }

  WordParses(WordGrammar words) {
    cached =
        BoundedCache.<Signature, List<Parse>>ofEntries(CACHED)
            .around(
                signature -> words.parse(signature.morphemes).stream().map(this::parse).toList());
  }

  List<Parse> of(List<Morpheme> morphemes) {
    return cached.apply(new Signature(morphemes));
  }

  Parse parse(WordGrammar.Node node) {
    List<String> values = node.features().values(Declarations.POS);
    String pos = values.size() == 1 && !values.contains(FeatureSpace.ABSENT) ? values.get(0) : "X";
    Features features = node.features().shown();
    return new Parse(
        pos, features, "+" + pos + (features.isEmpty() ? "" : "+" + features), tree(node));
  }

  /** Returns the lemmas of the morphemes that have one, or else all their forms. */
  static String lemma(List<Morpheme> morphemes, Function<LexicalEntry, String> lemmas) {
    String lemma = "";
    for (Morpheme morpheme : morphemes) {
      String own = lemmas.apply(morpheme.entry());
      lemma = lemma.isEmpty() ? own : own.isEmpty() ? lemma : lemma + own;
    }
    return lemma.isEmpty()
        ? morphemes.stream().map(one -> one.entry().form()).collect(Collectors.joining())
        : lemma;
  }

  private WordTree tree(WordGrammar.Node node) {
    return new WordTree(
        node.category(),
        ownFeatures(node),
        node.children().stream().map(this::tree).toList(),
        node.first());
  }

  /** Returns the features of a morpheme, or those that a rule states for its mother. */
  Features ownFeatures(WordGrammar.Node node) {
    WordRule rule = node.rule();
    return labels.apply(new NodeLabel(node.features(), rule == null ? null : rule.mother()));
  }

  private static Features spell(NodeLabel label) {
    WordCategory mother = label.mother;
    Features all = Features.parse(label.features.toString());
    return Features.parse(
        all.names().stream()
            .filter(
                name ->
                    (mother == null || mother.states(name))
                        && !all.values(name).contains(FeatureSpace.ABSENT))
            .map(name -> name + "=" + String.join(",", all.values(name)))
            .collect(Collectors.joining("|")));
  }
}
