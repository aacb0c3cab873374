package org.morphwerk.evaluation.internal.treebank;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Span;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.evaluation.internal.ErrorAnalysis;
import org.morphwerk.evaluation.internal.GoldCategory;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;

/** Compares a system's sentences, tokens and words with a treebank's. */
public final class TreebankComparison implements Outcome {
  private static final String NOTHING = "(none)";

  private final List<SpanMatch> sentences;
  private final List<SpanMatch> tokens;
  private final List<WordMatch> matches;

  /** The gold spans of a gold sentence, and the predicted ones that start in it. */
  private record SpanMatch(
      @Override String input,
      @Override String unit,
      @Override List<Span> gold,
      @Override List<Span> predicted)
      implements Answer<Span> {}

  private TreebankComparison(
      List<SpanMatch> sentences, List<SpanMatch> tokens, List<WordMatch> matches) {
    this.sentences = sentences;
    this.tokens = tokens;
    this.matches = matches;
  }

  /**
   * Compares two texts, which must be spelt alike.
   *
   * @param training the forms that the system learned from, if they are known
   */
  public static TreebankComparison of(
      SpelledText gold, SpelledText predicted, @Nullable Set<String> training) {
    gold.checkSpelling(predicted);
    NavigableMap<Integer, String> units = new TreeMap<>(Map.of(0, "1"));
    Set<Integer> starts = gold.sentences.stream().map(Span::begin).collect(Collectors.toSet());
    for (SpelledText.PlacedWord word : gold.words) {
      if (starts.remove(word.span().begin())) {
        units.put(word.span().begin(), String.valueOf(word.line()));
      }
    }
    IntFunction<String> unit = offset -> units.floorEntry(offset).getValue();
    Function<Analysis, String> familiarity =
        word -> training == null ? "" : training.contains(word.form()) ? "known" : "unknown";
    List<WordMatch> matches = new ArrayList<>();
    int[] partners = WordAlignment.partners(gold, predicted);
    for (int i = 0, next = 0, line = 0; i < partners.length || next < predicted.words.size(); ) {
      boolean extra = i == partners.length || next < partners[i];
      SpelledText.PlacedWord word = extra ? predicted.words.get(next) : gold.words.get(i);
      line = extra ? line : word.line();
      boolean found = extra || partners[i] >= 0;
      matches.add(
          new WordMatch(
              extra ? List.of() : List.of(word.word()),
              found ? List.of(predicted.words.get(next++).word()) : List.of(),
              unit.apply(word.span().begin()),
              line,
              familiarity.apply(word.word())));
      i += extra ? 0 : 1;
    }
    return new TreebankComparison(
        spans(gold, gold.sentences, predicted.sentences, unit),
        spans(gold, gold.tokens, predicted.tokens, unit),
        matches);
  }

  private static List<SpanMatch> spans(
      SpelledText text, List<Span> gold, List<Span> predicted, IntFunction<String> unit) {
    Collector<Span, ?, Map<String, List<Span>>> bySentence =
        Collectors.groupingBy(span -> unit.apply(span.begin()));
    Map<String, List<Span>> wanted = gold.stream().collect(bySentence);
    Map<String, List<Span>> given = predicted.stream().collect(bySentence);
    return text.sentences.stream()
        .map(
            sentence -> {
              String name = unit.apply(sentence.begin());
              return new SpanMatch(
                  text.characters.substring(sentence.begin(), sentence.end()),
                  name,
                  wanted.getOrDefault(name, List.of()),
                  given.getOrDefault(name, List.of()));
            })
        .toList();
  }

  /** Pools the comparisons of different sentences. */
  public static TreebankComparison of(List<TreebankComparison> parts) {
    return new TreebankComparison(
        parts.stream().flatMap(part -> part.sentences.stream()).toList(),
        parts.stream().flatMap(part -> part.tokens.stream()).toList(),
        parts.stream()
            .flatMap(part -> part.matches.stream())
            .sorted(Comparator.comparingInt(WordMatch::line))
            .toList());
  }

  @Override
  public int words() {
    return matches.stream().mapToInt(match -> match.gold().size()).sum();
  }

  @Override
  public List<? extends Answer<?>> answers(Task<?> task) {
    return task == Task.SENTENCES ? sentences : task == Task.TOKENS ? tokens : matches;
  }

  @Override
  public String units() {
    return "sentences";
  }

  @Override
  public List<GoldCategory> categories() {
    return GoldCategory.of(
        matches,
        WordMatch::familiarity,
        match -> List.of("upos=" + TagColumn.UPOS.of(match.word())),
        some -> new TreebankComparison(List.of(), List.of(), some));
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("line", "word", "fault", "gold", "predicted");
  }

  @Override
  public List<List<String>> wrongWords() {
    List<List<String>> rows = new ArrayList<>();
    for (WordMatch match : matches) {
      List<TagColumn> faults = match.faults();
      if (!match.isPaired() || !faults.isEmpty()) {
        String fault =
            faults.stream()
                .map(TagColumn::name)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        rows.add(
            List.of(
                String.valueOf(match.line()),
                match.input(),
                match.isPaired() ? fault : match.gold().isEmpty() ? "extra" : "missing",
                cells(match.gold(), faults),
                cells(match.predicted(), faults)));
      }
    }
    return rows;
  }

  private static String cells(List<Analysis> side, List<TagColumn> columns) {
    return side.stream()
        .flatMap(word -> columns.stream().map(column -> column.of(word)))
        .collect(Collectors.joining(" "));
  }

  @Override
  public ErrorAnalysis review() {
    ErrorAnalysis review = new ErrorAnalysis();
    for (int at = 0; at < matches.size(); at++) {
      WordMatch match = matches.get(at);

      String context =
          matches.subList(Math.max(0, at - 4), Math.min(matches.size(), at + 5)).stream()
              .filter(other -> other.unit().equals(match.unit()) && !other.gold().isEmpty())
              .map(WordMatch::input)
              .collect(Collectors.joining(" "));
      review.add(match.input(), "line " + match.line() + ": " + context, match.columns());
    }
    return review;
  }

  @Override
  public Map<String, Map<String, Integer>> confusions() {
    Map<String, Map<String, Integer>> table = new TreeMap<>();
    for (WordMatch match : matches) {
      table
          .computeIfAbsent(pos(match.gold()), key -> new TreeMap<>())
          .merge(pos(match.predicted()), 1, Integer::sum);
    }
    return table;
  }

  private static String pos(List<Analysis> side) {
    return side.isEmpty() ? NOTHING : TagColumn.UPOS.of(side.get(0));
  }
}
