package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.morphwerk.evaluation.internal.statistics.Tallies;
import org.morphwerk.support.pairs.WordPair;

/** The forms and readings that a system gives, beside word pairs, summed over all folds. */
public final class PairComparison implements Outcome {
  /** With more sets of tags than this, a category is the first tag only. */
  private static final int FEW_TAGS = 20;

  private final List<Question> questions = new ArrayList<>();
  private final List<Map<String, Integer>> grammars = new ArrayList<>();
  private final Set<String> learnedFrom = new HashSet<>();

  /** A reading whose forms are asked for, or the reverse, with the first pair that has it. */
  private record Question(
      Metric metric, WordPair pair, List<String> right, List<String> given, boolean seen) {
    boolean isWrong() {
      return given.isEmpty() || !right.contains(given.get(0));
    }
  }

  /** Adds a grammar and its training pairs. The answers that are added next are this grammar's. */
  public void addGrammar(Map<String, Integer> size, List<WordPair> training) {
    grammars.add(size);
    learnedFrom.clear();
    training.forEach(pair -> learnedFrom.add(pair.source()));
  }

  public void addForms(List<WordPair> gold, Function<String, List<String>> generator) {
    ask(Metric.GENERATION, gold, WordPair::reading, WordPair::target, generator);
  }

  public void addReadings(List<WordPair> gold, Function<String, List<String>> analyser) {
    ask(Metric.RECOGNITION, gold, WordPair::target, WordPair::reading, analyser);
  }

  private void ask(
      Metric metric,
      List<WordPair> gold,
      Function<WordPair, String> from,
      Function<WordPair, String> to,
      Function<String, List<String>> system) {
    gold.stream()
        .collect(Collectors.groupingBy(from, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (question, pairs) ->
                questions.add(
                    new Question(
                        metric,
                        pairs.get(0),
                        pairs.stream().map(to).toList(),
                        system.apply(question),
                        learnedFrom.contains(pairs.get(0).source()))));
  }

  private List<Question> asked(Metric metric) {
    return questions.stream().filter(question -> question.metric == metric).toList();
  }

  /** The forms of one source stand or fall together, so they are one unit. */
  @Override
  public Tallies tallies(Metric metric) {
    Tallies tallies =
        new Tallies(
            5,
            sums ->
                Arrays.copyOf(
                    new double[] {
                      Score.percent(sums[0], sums[1]),
                      Score.percent(sums[2], sums[3]),
                      Score.percent(sums[4] - sums[2], sums[4])
                    },
                    metric.measures().size()));
    for (Question question : asked(metric)) {
      tallies.add(
          question.pair.source(),
          question.isWrong() ? 0 : 1,
          1,
          (double) question.given.stream().filter(question.right::contains).count(),
          question.right.size(),
          question.given.size());
    }
    return tallies;
  }

  @Override
  public String units() {
    return "sources";
  }

  private int sum(String statistic) {
    return grammars.stream().mapToInt(one -> one.getOrDefault(statistic, 0)).sum();
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    if (metric != Metric.RULES) {
      return Outcome.super.figures(metric);
    }
    return List.of(
        Score.mean(sum("rules"), grammars.size()),
        Score.mean(sum("contexts"), grammars.size()),
        Score.mean(sum("context-length"), sum("contexts")),
        Score.mean(sum("exceptions"), grammars.size()));
  }

  @Override
  public int words() {
    return asked(Metric.GENERATION).size();
  }

  @Override
  public List<Category> categories() {
    boolean few = questions.stream().map(one -> one.pair.tags()).distinct().count() <= FEW_TAGS;
    return Category.of(
        questions,
        question -> "",
        question ->
            List.of(
                "source=" + (question.seen ? "seen" : "unseen"),
                "tags=" + (few ? question.pair.tags() : question.pair.tags().split("[;+]", -1)[0])),
        some -> {
          PairComparison part = new PairComparison();
          part.questions.addAll(some);
          return part;
        });
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("reading", "gold", "predicted");
  }

  @Override
  public List<List<String>> wrongWords() {
    return asked(Metric.GENERATION).stream()
        .filter(Question::isWrong)
        .map(
            one ->
                List.of(
                    one.pair.reading(), String.join(", ", one.right), String.join(", ", one.given)))
        .toList();
  }

  @Override
  public Review review() {
    Review review = new Review();
    for (Question question : asked(Metric.GENERATION)) {
      String given = question.given.isEmpty() ? "" : question.given.get(0);
      String right = question.isWrong() ? question.right.get(0) : given;
      review.add(
          question.pair.reading(),
          question.right.size() > 1 ? "gold: " + String.join(", ", question.right) : "",
          Alignment.byText(
              Affixes.around(question.pair.source(), right),
              Affixes.around(question.pair.source(), given)));
    }
    return review;
  }
}
