package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.morphwerk.evaluation.internal.metrics.PairMetrics;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.pairs.WordPair;

/** Compares a system's forms and readings with word pairs, over all folds. */
public final class PairComparison implements Outcome {
  /** With more sets of tags than this, a category is the first tag only. */
  private static final int FEW_TAGS = 20;

  private final List<Question> questions = new ArrayList<>();
  private final List<Size> grammars = new ArrayList<>();
  private final Set<String> learnedFrom = new HashSet<>();

  /** A reading whose forms are asked for, or the reverse, with the first pair that has it. */
  private record Question(
      Task<String> task,
      WordPair pair,
      @Override String input,
      @Override List<String> gold,
      @Override List<String> predicted,
      boolean seen)
      implements Answer<String> {
    /** The forms of one source tend to be right or wrong together, so they are one unit. */
    @Override
    public String unit() {
      return pair.source();
    }
  }

  /** The statistics of the grammar of one fold. */
  private record Size(
      @Override String input,
      @Override List<Map<String, Integer>> gold,
      @Override List<Map<String, Integer>> predicted)
      implements Answer<Map<String, Integer>> {}

  /** Adds a grammar and its training pairs. The answers that are added next are this grammar's. */
  public void addGrammar(Map<String, Integer> size, List<WordPair> training) {
    grammars.add(new Size("fold " + (grammars.size() + 1), List.of(), List.of(size)));
    learnedFrom.clear();
    training.forEach(pair -> learnedFrom.add(pair.source()));
  }

  public void addForms(List<WordPair> gold, Function<String, List<String>> generator) {
    ask(Task.GENERATION, gold, WordPair::reading, WordPair::target, generator);
  }

  public void addReadings(List<WordPair> gold, Function<String, List<String>> analyser) {
    ask(Task.RECOGNITION, gold, WordPair::target, WordPair::reading, analyser);
  }

  private void ask(
      Task<String> task,
      List<WordPair> gold,
      Function<WordPair, String> from,
      Function<WordPair, String> to,
      Function<String, List<String>> system) {
    Map<String, List<WordPair>> groups =
        gold.stream().collect(Collectors.groupingBy(from, LinkedHashMap::new, Collectors.toList()));
    groups.forEach(
        (input, pairs) -> {
          List<String> right = pairs.stream().map(to).toList();
          boolean seen = learnedFrom.contains(pairs.get(0).source());
          questions.add(new Question(task, pairs.get(0), input, right, system.apply(input), seen));
        });
  }

  private List<Question> asked(Task<?> task) {
    return questions.stream().filter(question -> question.task == task).toList();
  }

  @Override
  public List<? extends Answer<?>> answers(Task<?> task) {
    return task == Task.GRAMMARS ? grammars : asked(task);
  }

  @Override
  public String units() {
    return "sources";
  }

  @Override
  public int words() {
    return asked(Task.GENERATION).size();
  }

  @Override
  public List<GoldCategory> categories() {
    boolean few = questions.stream().map(one -> one.pair.tags()).distinct().count() <= FEW_TAGS;
    return GoldCategory.of(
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
    return asked(Task.GENERATION).stream()
        .filter(PairMetrics::isWrong)
        .map(
            one ->
                List.of(
                    one.pair.reading(),
                    String.join(", ", one.gold),
                    String.join(", ", one.predicted)))
        .toList();
  }

  @Override
  public ErrorAnalysis review() {
    ErrorAnalysis review = new ErrorAnalysis();
    for (Question question : asked(Task.GENERATION)) {
      String given = question.predicted.isEmpty() ? "" : question.predicted.get(0);
      String right = PairMetrics.isWrong(question) ? question.gold.get(0) : given;
      review.add(
          question.pair.reading(),
          question.gold.size() > 1 ? "gold: " + String.join(", ", question.gold) : "",
          Alignment.byText(
              AffixLabeller.around(question.pair.source(), right),
              AffixLabeller.around(question.pair.source(), given)));
    }
    return review;
  }
}
