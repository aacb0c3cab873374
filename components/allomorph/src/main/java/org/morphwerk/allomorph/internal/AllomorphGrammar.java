package org.morphwerk.allomorph.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.morphwerk.fst.Automaton;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;

/**
 * The parts of an allomorph model other than its stems.
 *
 * @param fallback the order for words that the first gives no reading. What it finds is a guess
 * @param atEnd what the last morph of a word must allow
 * @param start the step before the first morph of a word
 */
record AllomorphGrammar(
    Rules rules,
    List<MorphCategory> categories,
    MorphOrder order,
    MorphOrder fallback,
    List<Allomorph.Spelt> affixes,
    AllomorphStore affixStore,
    FeatureSet atEnd,
    PartialWord start) {
  static AllomorphGrammar of(
      Rules rules,
      List<MorphCategory> categories,
      Automaton order,
      Automaton fallback,
      List<Allomorph.Spelt> affixes) {
    return new AllomorphGrammar(
        rules,
        categories,
        new MorphOrder(order, affixes),
        new MorphOrder(fallback, affixes),
        affixes,
        AllomorphStore.ofAffixes(affixes),
        requireNonNull(rules.space().of(MetaDictionary.NEXT, List.of(MetaDictionary.END))),
        PartialWord.start(rules.space().any()));
  }

  /** Returns the category of the stems in a part of speech. */
  MorphCategory stems(String pos) {
    return categories.get(Declarations.numberOf(pos));
  }

  /** Returns the allomorphs that the rules give a word. */
  List<Allomorph.Spelt> allomorphs(Lexeme word) {
    return Allomorph.ofStem(rules.network().inflect(word), word.score(), stems(word.pos()));
  }

  /** Returns a store of the allomorphs of some words. */
  AllomorphStore store(List<Lexeme> words) {
    AllomorphStore.Builder store = new AllomorphStore.Builder();
    for (Lexeme word : words) {
      store.add(word);
      allomorphs(word).forEach(store::add);
    }
    return store.build();
  }
}
