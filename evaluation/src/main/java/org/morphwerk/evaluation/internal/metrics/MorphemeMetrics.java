package org.morphwerk.evaluation.internal.metrics;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.morphwerk.core.Segmentation;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Metric;
import org.morphwerk.evaluation.spi.Task;

/**
 * The metrics that never compare a predicted morpheme with a gold one by name, so that labels and
 * morphs can be scored against each other. Each defines a recall; its precision is the same with
 * the two sides exchanged.
 */
public final class MorphemeMetrics {
  private MorphemeMetrics() {}

  /** CoMMA-B0. */
  public static final class CommaB0 extends Symmetric {
    public CommaB0() {
      super("comma-b0", (wanted, given) -> comma(wanted, given, false));
    }
  }

  /** CoMMA-B1. */
  public static final class CommaB1 extends Symmetric {
    public CommaB1() {
      super("comma-b1", (wanted, given) -> comma(wanted, given, true));
    }
  }

  /** EMMA-2. */
  public static final class Emma2 extends Symmetric {
    public Emma2() {
      super("emma-2", MorphemeMetrics::emma);
    }
  }

  /** The metric of Morpho Challenge 2007 to 2010. */
  public static final class WordPairs extends Symmetric {
    public WordPairs() {
      super("word-pairs", MorphemeMetrics::wordPairs);
    }
  }

  /** Computes a recall in both directions. */
  abstract static class Symmetric extends Metric<Segmentation> {
    private final ToDoubleBiFunction<List<List<Segmentation>>, List<List<Segmentation>>> recall;

    Symmetric(
        String name,
        ToDoubleBiFunction<List<List<Segmentation>>, List<List<Segmentation>>> recall) {
      super(name, Task.MORPHS, Counts.MEASURES);
      this.recall = recall;
    }

    @Override
    public double[] score(List<Answer<Segmentation>> words) {
      List<List<Segmentation>> gold = words.stream().map(Answer::gold).toList();
      List<List<Segmentation>> predicted = words.stream().map(Answer::predicted).toList();
      return Counts.percentages(
          recall.applyAsDouble(predicted, gold), recall.applyAsDouble(gold, predicted));
    }
  }

  private static List<List<Set<String>>> apart(List<List<Segmentation>> words) {
    return words.stream()
        .map(
            word ->
                word.stream()
                    .<Set<String>>map(one -> new LinkedHashSet<>(one.morphemes()))
                    .distinct()
                    .toList())
        .toList();
  }

  private static List<List<Set<String>>> pooled(List<List<Segmentation>> words) {
    return words.stream()
        .map(
            word ->
                List.of(
                    word.stream()
                        .flatMap(one -> one.morphemes().stream())
                        .collect(Collectors.toSet())))
        .toList();
  }

  /** With nothing to find, nothing is missed. */
  private static double mean(DoubleSummaryStatistics shares) {
    return shares.getCount() == 0 ? 1 : shares.getAverage();
  }

  /**
   * CoMMA-B: of the morphemes that a word shares with the others, how many it shares on the other
   * side too.
   *
   * @param withItself true for B1, which pairs each word with itself as well
   */
  private static double comma(
      List<List<Segmentation>> wanted, List<List<Segmentation>> given, boolean withItself) {
    List<List<Set<String>>> first = pooled(wanted);
    List<List<Set<String>>> second = pooled(given);
    SharedMorphemes expected = new SharedMorphemes(first);
    SharedMorphemes found = new SharedMorphemes(second);
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (int word = 0; word < first.size(); word++) {
      expected.compareWith(first.get(word));
      found.compareWith(second.get(word));
      long all = 0;
      long hits = 0;
      for (int i = 0; i < expected.partners(); i++) {
        int other = expected.partner(i);
        if (withItself || other != word) {
          all += expected.with(other);
          hits += Math.min(expected.with(other), found.with(other));
        }
      }
      if (all > 0) {
        shares.accept((double) hits / (double) all);
      }
    }
    return mean(shares);
  }

  /**
   * The metric of Morpho Challenge 2007 to 2010. That samples a partner for each morpheme of a
   * word; this takes the mean over all partners, which is what the samples estimate.
   */
  private static double wordPairs(List<List<Segmentation>> wanted, List<List<Segmentation>> given) {
    List<List<Set<String>>> first = apart(wanted);
    List<List<Set<String>>> second = apart(given);
    SharedMorphemes expected = new SharedMorphemes(first);
    SharedMorphemes found = new SharedMorphemes(second);
    DoubleSummaryStatistics words = new DoubleSummaryStatistics();
    for (int word = 0; word < first.size(); word++) {
      found.compareWith(second.get(word));
      DoubleSummaryStatistics alternatives = new DoubleSummaryStatistics();
      for (Set<String> analysis : first.get(word)) {
        expected.compareWith(List.of(analysis));
        DoubleSummaryStatistics pairs = new DoubleSummaryStatistics();
        for (String morpheme : analysis) {
          earned(word, morpheme, expected, found).ifPresent(pairs);
        }
        if (pairs.getCount() > 0) {
          alternatives.accept(pairs.getAverage());
        }
      }
      if (alternatives.getCount() > 0) {
        words.accept(alternatives.getAverage());
      }
    }
    return mean(words);
  }

  private static OptionalDouble earned(
      int word, String morpheme, SharedMorphemes expected, SharedMorphemes found) {
    double sum = 0;
    int partners = 0;
    int last = -1;
    for (int analysis : expected.analyses(morpheme)) {
      int other = expected.wordOf(analysis);
      if (other != word && other != last) {
        sum += Math.min(1, (double) found.with(other) / expected.with(other));
        partners++;
      }
      last = other;
    }
    return partners == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / partners);
  }

  /** EMMA-2: maps each morpheme to the one on the other side that it occurs with most. */
  private static double emma(List<List<Segmentation>> wanted, List<List<Segmentation>> given) {
    List<List<Set<String>>> first = apart(wanted);
    List<List<Set<String>>> second = apart(given);
    Map<String, Map<String, Double>> together = new HashMap<>();
    for (int word = 0; word < first.size(); word++) {
      double weight = 1.0 / (first.get(word).size() * second.get(word).size());
      for (String morpheme : first.get(word).stream().flatMap(Set::stream).toList()) {
        Map<String, Double> counts =
            together.computeIfAbsent(morpheme, key -> new LinkedHashMap<>());
        second.get(word).stream()
            .flatMap(Set::stream)
            .forEach(other -> counts.merge(other, weight, Double::sum));
      }
    }
    Map<String, String> match = new HashMap<>();
    together.forEach(
        (morpheme, counts) ->
            match.put(
                morpheme,
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey()));
    DoubleSummaryStatistics words = new DoubleSummaryStatistics();
    for (int word = 0; word < first.size(); word++) {
      double sum = 0;
      for (Set<String> analysis : first.get(word)) {
        long most = 0;
        for (Set<String> other : second.get(word)) {
          most =
              Math.max(
                  most, analysis.stream().filter(one -> other.contains(match.get(one))).count());
        }
        sum += (double) most / analysis.size();
      }
      words.accept(sum / first.get(word).size());
    }
    return mean(words);
  }
}
