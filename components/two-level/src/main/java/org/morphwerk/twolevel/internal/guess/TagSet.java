package org.morphwerk.twolevel.internal.guess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The training pairs with one set of tags, and the counts of their affixes. */
final class TagSet {
  final List<TrainingPair> examples;
  final SuffixIndex rhymes;
  final Map<Start, Integer> starts;
  final Map<Recipe.Back, Integer> backs;
  final Map<Harmony.Use, Integer> uses;

  /** The recipes without their stem changes. */
  final Map<Recipe, Integer> affixes;

  /** A front, with the role of any particle before it. */
  record Start(Recipe.Role role, Recipe.Front front) {
    static Start of(Recipe recipe) {
      return new Start(recipe.particle().role(), recipe.front());
    }
  }

  TagSet(List<TrainingPair> examples, Harmony harmony) {
    this.examples = examples;
    rhymes = new SuffixIndex(examples);
    affixes = counts(examples.stream().map(one -> one.recipe().affixes()));
    starts = counts(examples.stream().map(one -> Start.of(one.recipe())));
    backs = counts(examples.stream().map(one -> one.recipe().back()));
    uses =
        counts(
            examples.stream()
                .map(one -> new Harmony.Use(harmony.lastVowel(one.core()), one.recipe().back())));
  }

  /** Counts things. The commonest come first, and on a tie the earliest. */
  static <T> Map<T, Integer> counts(Stream<T> things) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    things.forEach(thing -> counts.merge(thing, 1, Integer::sum));
    Map<T, Integer> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Map.Entry.<T, Integer>comparingByValue().reversed())
        .forEach(one -> sorted.put(one.getKey(), one.getValue()));
    return sorted;
  }
}
