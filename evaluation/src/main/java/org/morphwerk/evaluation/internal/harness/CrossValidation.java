package org.morphwerk.evaluation.internal.harness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.support.text.TextSource;

/**
 * Splits a gold standard of words, pairs or sentences into what a system learns from and what it is
 * scored on.
 *
 * @param unit names the unit that is assigned to a fold. All items of a unit stay together, as the
 *     forms of a word
 * @param units the word for those, in the plural
 * @param question names what a system is asked of an item; empty if it is too common to matter
 */
record CrossValidation<T>(
    Experiment.DataSet set,
    Function<T, String> unit,
    String units,
    Function<T, String> question,
    Consumer<Diagnostic> messages) {
  /** Items to learn from, and items to answer. The name tells the progress bar which they are. */
  record Fold<T>(String name, List<T> train, List<T> test) {}

  /** Returns the items that all systems are scored on: those held out, or else all. */
  static <T> List<T> scored(Experiment.DataSet set, List<T> gold) {
    if (set.split().holdOut() == 0) {
      return gold;
    }
    int count = (int) Math.round(gold.size() * set.split().holdOut());
    if (count == 0 || count == gold.size()) {
      throw set.place()
          .error(
              "'hold-out' leaves none of these "
                  + gold.size()
                  + " words to "
                  + (count == 0 ? "score" : "learn from"));
    }
    return gold.subList(gold.size() - count, gold.size());
  }

  /**
   * Scores a learner, and again at each point of a learning curve. It learns from its own gold, or
   * else from the data set's, or else from what is not held out, or else from the other folds.
   *
   * @param system trains once for each fold, and pools the answers
   */
  Trial run(
      Experiment.Learner learner,
      List<T> gold,
      Function<TextSource, List<T>> reader,
      Function<List<Fold<T>>, Trial> system) {
    Experiment.Input file = learner.goldFor(set);
    List<T> test = scored(set, gold);
    boolean folded = file == null && set.split().holdOut() == 0;
    Map<String, String> parameters = new LinkedHashMap<>();
    List<Fold<T>> folds;
    if (folded) {
      folds = folds(gold);
      parameters.put("folds", String.valueOf(folds.size()));
    } else if (file == null) {
      folds = List.of(new Fold<>("", gold.subList(0, gold.size() - test.size()), test));
      parameters.put("hold-out", String.valueOf(set.split().holdOut()));
    } else {
      folds = List.of(new Fold<>("", reader.apply(file.source(messages)), test));
      parameters.put("train", String.valueOf(file.path().getFileName()));
      parameters.put(Results.OVERLAP, String.valueOf(overlap(folds.get(0), file)));
    }
    if (folded || !set.split().curve().isEmpty()) {
      parameters.put("split-seed", String.valueOf(set.split().seed()));
    }
    Trial whole = system.apply(folds);
    parameters.putAll(whole.parameters());
    return new Trial(whole.outcome(), parameters, curve(folds, whole, system));
  }

  private List<String> shuffledUnits(List<T> items) {
    List<String> names = new ArrayList<>(items.stream().map(unit).distinct().sorted().toList());
    Collections.shuffle(names, new Random(set.split().seed()));
    return names;
  }

  List<Fold<T>> folds(List<T> gold) {
    int count = set.split().folds();
    List<String> names = shuffledUnits(gold);
    if (names.size() < count) {
      throw set.place()
          .error(count + " folds need as many " + units + ", and there are " + names.size());
    }
    Map<String, Integer> foldOf = new HashMap<>();
    names.forEach(name -> foldOf.put(name, foldOf.size() % count));
    List<Fold<T>> folds = new ArrayList<>();
    for (int fold = 0; fold < count; fold++) {
      Integer number = fold;
      Predicate<T> heldOut = item -> number.equals(foldOf.get(unit.apply(item)));
      folds.add(
          new Fold<>(
              ", fold " + (fold + 1),
              gold.stream().filter(heldOut.negate()).toList(),
              gold.stream().filter(heldOut).toList()));
    }
    return folds;
  }

  private int overlap(Fold<T> fold, Experiment.Input file) {
    Set<String> learned =
        fold.train.stream().map(question).collect(Collectors.toCollection(HashSet::new));
    learned.remove("");
    List<String> both = fold.test.stream().map(question).filter(learned::contains).toList();
    if (!both.isEmpty()) {
      messages.accept(
          SourceLocation.of(file.path())
              .warning(
                  "this training gold has %s of the %s items that '%s' scores, such as '%s', which flatters a system; take them out, or cross-validate with 'folds'"
                      .formatted(both.size(), fold.test.size(), set.name(), both.get(0))));
    }
    return both.size();
  }

  /** The last point is the run on all training gold, at its mean size over the folds. */
  private Map<Integer, Outcome> curve(
      List<Fold<T>> folds, Trial whole, Function<List<Fold<T>>, Trial> system) {
    if (set.split().curve().isEmpty()) {
      return Map.of();
    }
    List<Integer> sizes = folds.stream().map(fold -> shuffledUnits(fold.train).size()).toList();
    int all = (int) Math.round(sizes.stream().mapToInt(size -> size).average().orElseThrow());
    Map<Integer, Outcome> curve = new TreeMap<>(Map.of(all, whole.outcome()));
    for (int size : set.split().curve()) {
      if (size < all) {
        curve.put(
            size, system.apply(folds.stream().map(fold -> subset(fold, size)).toList()).outcome());
      } else if (size > all) {
        messages.accept(
            set.place()
                .warning(
                    "the curve ends at " + all + " " + units + ", which is all the training gold"));
      }
    }
    return curve;
  }

  /** Takes the first units of one seeded order, so that each subset holds the smaller ones. */
  Fold<T> subset(Fold<T> fold, int size) {
    Set<String> kept = shuffledUnits(fold.train).stream().limit(size).collect(Collectors.toSet());
    return new Fold<>(
        fold.name + ", " + size + " " + units,
        fold.train.stream().filter(item -> kept.contains(unit.apply(item))).toList(),
        fold.test);
  }
}
