package org.morphwerk.twolevel.internal.guess;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.Lazy;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.learning.Ranker;
import org.morphwerk.support.learning.Weights;
import org.morphwerk.support.pairs.LexicalForm;
import org.morphwerk.support.pairs.WordPair;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.twolevel.support.Realiser;
import org.morphwerk.twolevel.support.SegmentedPair;

/**
 * Chooses the affixes of a new word, and its spelling: that of the rules, or that of an exception
 * which the word resembles. Without weights the rules alone spell, and the commonest affix leads.
 */
public final class Guesser {
  private static final int FOLDS = 10;

  /** The ranker's memory grows with its questions, and its accuracy hardly does beyond these. */
  private static final int MOST_QUESTIONS = 15_000;

  private static final int MOST_HYPOTHESES = 24;
  private static final int MOST_FORMS = 8;

  /** A guess is shown if it is at least this likely beside the best. */
  private static final double LEAST_SHARE = 0.1;

  private final Inventory inventory;
  private final Lazy<Hypotheses> hypotheses;
  private final Realiser rules;
  private final @Nullable Weights weights;

  /** A pair that is guessed at, with the log of its probability among its rivals. */
  public record Guess(WordPair pair, LexicalForm morphs, double score) {}

  public Guesser(
      List<SegmentedPair> pairs, BitSet vowels, Realiser rules, @Nullable Weights weights) {
    inventory = new Inventory(pairs.stream().map(TrainingPair::of).toList(), vowels);
    hypotheses = new Lazy<>(() -> new Hypotheses(inventory));
    this.rules = rules;
    this.weights = weights;
  }

  /** Returns the tags of a set, which are separated by semicolons, plus signs, bars or spaces. */
  public static List<String> singleTags(String tags) {
    return Spaces.split(tags.replaceAll(tags.contains(";") ? ";" : "[+|]", " "));
  }

  /**
   * Learns the weights. Each pair is predicted from an inventory that lacks it, as a new word would
   * be.
   */
  public static Weights train(List<SegmentedPair> pairs, BitSet vowels, Realiser rules) {
    List<TrainingPair> examples = new ArrayList<>(pairs.stream().map(TrainingPair::of).toList());
    Collections.shuffle(examples, new Random(1));
    List<List<TrainingPair>> folds =
        Stream.<List<TrainingPair>>generate(ArrayList::new).limit(FOLDS).toList();
    Numbering<List<String>> readings = new Numbering<>();
    examples.forEach(
        one -> folds.get(readings.of(List.of(one.source(), one.tags())) % FOLDS).add(one));
    List<TrainingPair> asked = new ArrayList<>();
    List<CandidateForms> questions = new ArrayList<>();
    for (List<TrainingPair> fold : folds) {
      List<TrainingPair> others = new ArrayList<>();
      folds.stream().filter(other -> !other.equals(fold)).forEach(others::addAll);
      Inventory inventory = new Inventory(others, vowels);
      List<TrainingPair> some =
          fold.stream()
              .filter(one -> inventory.slots.containsKey(one.tags()))
              .limit(MOST_QUESTIONS / FOLDS)
              .toList();
      asked.addAll(some);
      questions.addAll(
          some.parallelStream()
              .map(one -> new CandidateForms(one.source(), one.tags(), inventory, rules))
              .toList());
    }
    Ranker ranker = new Ranker();
    IntStream.range(0, asked.size())
        .parallel()
        .mapToObj(i -> features(questions.get(i), asked.get(i).target()::equals))
        .toList()
        .forEach(right -> right.forEach(ranker::admit));
    return ranker.train(
        IntStream.range(0, asked.size())
            .parallel()
            .mapToObj(i -> question(ranker, questions.get(i), asked.get(i).target()))
            .toList());
  }

  private static Ranker.Question question(Ranker ranker, CandidateForms candidates, String target) {
    List<String> forms = List.copyOf(candidates.forms.values());
    BitSet right = new BitSet();
    for (int i = 0; i < forms.size(); i++) {
      right.set(i, forms.get(i).equals(target));
    }
    return ranker.question(features(candidates, form -> true), right);
  }

  private static List<long[]> features(CandidateForms candidates, Predicate<String> wanted) {
    CandidateFeatures evidence = new CandidateFeatures(candidates);
    return candidates.forms.entrySet().stream()
        .filter(one -> wanted.test(one.getValue()))
        .map(one -> evidence.of(one.getKey(), one.getValue()))
        .toList();
  }

  /** Returns the likely forms of a source, best first. */
  public List<Guess> inflect(String source, String tags) {
    return likely(all(source, tags), MOST_FORMS);
  }

  private static List<Guess> likely(List<Guess> guesses, int most) {
    List<Guess> sorted =
        guesses.stream().sorted(Comparator.comparingDouble(one -> -one.score)).toList();
    return sorted.stream()
        .filter(one -> one.score >= sorted.get(0).score + Math.log(LEAST_SHARE))
        .limit(most)
        .toList();
  }

  private List<Guess> all(String source, String tags) {
    TagSet slot = inventory.slots.get(tags);
    if (slot == null) {
      return List.of();
    }
    Map<Recipe, Double> chances =
        weights == null ? byCounts(source, slot) : ranked(source, tags, weights);
    Map<String, Double> sums = new LinkedHashMap<>();
    Map<String, Recipe> best = new HashMap<>();
    chances.forEach(
        (recipe, chance) -> {
          String form = recipe.apply(source);
          if (form != null) {
            sums.merge(form, chance, Double::sum);
            best.merge(
                form, recipe, (old, one) -> chance > chances.getOrDefault(old, 0.0) ? one : old);
          }
        });
    return sums.entrySet().stream()
        .map(
            one ->
                new Guess(
                    new WordPair(source, one.getKey(), tags),
                    requireNonNull(best.get(one.getKey())).morphs(source),
                    Math.log(one.getValue())))
        .toList();
  }

  private Map<Recipe, Double> ranked(String source, String tags, Weights known) {
    CandidateForms candidates = new CandidateForms(source, tags, inventory, rules);
    List<long[]> features = features(candidates, form -> true);
    float[] scores = new float[features.size()];
    for (int i = 0; i < scores.length; i++) {
      known.addTo(features.get(i), scores, i);
    }
    double[] probabilities = Ranker.probabilities(scores);
    Map<Recipe, Double> chances = new LinkedHashMap<>();
    candidates.forms.keySet().forEach(recipe -> chances.put(recipe, probabilities[chances.size()]));
    return chances;
  }

  private Map<Recipe, Double> byCounts(String source, TagSet slot) {
    Map<Recipe, Double> chances = new LinkedHashMap<>();
    slot.affixes.forEach(
        (affixes, count) -> {
          if (affixes.core(source) != null) {
            CandidateForms.realise(affixes, source, rules)
                .forEach(
                    made ->
                        chances.merge(made, (double) count / slot.examples.size(), Double::sum));
          }
        });
    return chances;
  }

  /**
   * Returns the likely readings of a word, best first. Each of them inflects to the word.
   *
   * @param isKnown tells the readings whose forms the pairs have given
   */
  public List<Guess> analyse(String word, Predicate<String> isKnown) {
    List<Guess> found = new ArrayList<>();
    double best = Double.NEGATIVE_INFINITY;
    for (Hypotheses.Hypothesis one : hypotheses.get().of(word, MOST_HYPOTHESES)) {
      double prior = hypotheses.get().prior(one);
      // Inflecting is the costly step, and it can only lower the prior.
      if (prior >= best + Math.log(LEAST_SHARE)
          && !isKnown.test(WordPair.reading(one.source(), one.tags()))) {
        for (Guess guess : inflect(one.source(), one.tags())) {
          if (guess.pair.target().equals(word)) {
            found.add(new Guess(guess.pair, guess.morphs, guess.score + prior));
            best = Math.max(best, guess.score + prior);
          }
        }
      }
    }
    double top = best;
    double total =
        top + Math.log(found.stream().mapToDouble(one -> Math.exp(one.score - top)).sum());
    return likely(
        found.stream().map(one -> new Guess(one.pair, one.morphs, one.score - total)).toList(),
        MOST_HYPOTHESES);
  }
}
