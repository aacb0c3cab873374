package org.morphwerk.multitape.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.WordTree;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Morpheme;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Parses sequences of morphemes with the word grammar. Words whose morphemes have the same
 * categories and features share their parses, which are cached.
 */
final class WordParses {
  private static final int CACHED = 100_000;

  private final Function<Signature, List<Parse>> cached;

  /**
   * All of a reading that does not depend on the spelling of its morphemes.
   *
   * @param ending what follows the lemma in the notation
   */
  record Parse(String pos, Features features, String ending, Supplier<WordTree> tree) {}

  /** Morphemes that are compared by what the word grammar sees of them. */
  private record Signature(List<Morpheme> morphemes, int hash) {
    static Signature of(List<Morpheme> morphemes) {
      int hash = 0;
      for (int i = 0; i < morphemes.size(); i++) {
        Morpheme morpheme = morphemes.get(i);
        hash =
            (Integer.rotateLeft(hash, 15)
                    + morpheme.entry().category().hashCode()
                    + morpheme.features().hashCode())
                * 0x9E3779B1;
      }
      return new Signature(morphemes, hash);
    }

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
      return hash;
    }
  }

  WordParses(WordGrammar words) {
    cached =
        BoundedCache.<Signature, List<Parse>>ofEntries(CACHED)
            .around(
                signature ->
                    words.parse(signature.morphemes).stream().map(WordParses::parse).toList());
  }

  List<Parse> of(List<Morpheme> morphemes) {
    return cached.apply(Signature.of(morphemes));
  }

  static Parse parse(WordGrammar.Node node) {
    List<String> values = node.features().values(Declarations.POS);
    String pos = values.size() == 1 && !values.contains(FeatureSpace.ABSENT) ? values.get(0) : "X";
    Features features = node.features().shown();
    return new Parse(
        pos,
        features,
        "+" + pos + (features.isEmpty() ? "" : "+" + features),
        new Lazy<>(() -> tree(node)));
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

  private static WordTree tree(WordGrammar.Node node) {
    return new WordTree(
        node.category(),
        ownFeatures(node),
        node.children().stream().map(WordParses::tree).toList(),
        node.first());
  }

  /** Returns the features of a morpheme, or those that a rule states for its mother. */
  static Features ownFeatures(WordGrammar.Node node) {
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
