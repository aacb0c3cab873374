package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.core.internal.Answers;
import org.morphwerk.core.internal.NotationLookup;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.TokenReadings;
import org.morphwerk.core.internal.text.NormalForm;

/** The gold words beside an analyser's readings of them. */
public record ReadingComparison(List<Pair> pairs, int skipped) implements Outcome {
  private static final Pattern FIRST_TAG = Pattern.compile("(?<=.)[<+\\[].*");

  /**
   * What was expected of a word and what was found.
   *
   * @param foundLemmas the best reading's first
   * @param known whether any reading is more than a guess
   */
  record Pair(
      String word,
      Set<String> gold,
      Set<String> found,
      List<String> goldLemmas,
      List<String> foundLemmas,
      boolean known) {
    List<String> missing() {
      return gold.stream().filter(reading -> !found.contains(reading)).toList();
    }

    List<String> extra() {
      return found.stream().filter(reading -> !gold.contains(reading)).toList();
    }
  }

  /**
   * Looks up each word. A treebank's tokens are looked up as the annotator does, capitals and all.
   */
  static ReadingComparison of(ReadingsFile gold, Analyzer analyzer) {
    List<Pair> pairs = new ArrayList<>();
    TokenReadings tokens = new TokenReadings(analyzer, Locale.ROOT);
    Function<String, Answers> lookup = NotationLookup.readings(analyzer);
    UnaryOperator<String> lemma =
        analyzer instanceof NotationLookup model ? model::lemma : ReadingComparison::beforeTags;
    for (ReadingsFile.Entry entry : gold.words()) {
      if (entry.lemma() == null) {
        pairs.add(pair(entry, lookup.apply(entry.word()), lemma));
        continue;
      }
      List<Reading> readings = tokens.of(entry.word(), entry.startsSentence());
      Set<String> found =
          readings.stream()
              .map(one -> one.lemma().orElse("_") + "+" + one.pos().orElse("_"))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      pairs.add(
          new Pair(
              entry.word(),
              entry.readings(),
              found,
              List.of(entry.lemma()),
              readings.stream().map(one -> one.lemma().orElse("_")).toList(),
              readings.stream().anyMatch(one -> !one.guessed())));
    }
    return new ReadingComparison(pairs, 0);
  }

  /** Pairs each gold word with what a file has for it; see {@link MissingPredictions}. */
  public static ReadingComparison of(
      ReadingsFile gold, ReadingsFile predictions, boolean skipMissing, String howToSkip) {
    if (gold.treebank() || predictions.treebank()) {
      throw Place.of(gold.treebank() ? gold.name() : predictions.name())
          .error(
              "a treebank scores a model in an experiment; a file of predictions needs a gold file"
                  + " of words and readings");
    }
    Map<String, Set<String>> predicted = new LinkedHashMap<>();
    predictions
        .words()
        .forEach(entry -> predicted.put(NormalForm.text(entry.word()), entry.readings()));
    List<Pair> pairs = new ArrayList<>();
    MissingPredictions missing = new MissingPredictions();
    for (ReadingsFile.Entry entry : gold.words()) {
      Set<String> found = predicted.get(NormalForm.text(entry.word()));
      if (found == null) {
        missing.add(entry.word(), entry.place());
      } else {
        pairs.add(pair(entry, Answers.of(List.copyOf(found)), ReadingComparison::beforeTags));
      }
    }
    return new ReadingComparison(
        pairs,
        missing.count(
            predictions.name(), predicted.keySet(), pairs.size(), skipMissing, howToSkip));
  }

  private static Pair pair(ReadingsFile.Entry entry, Answers answers, UnaryOperator<String> lemma) {
    List<String> found = answers.texts();
    return new Pair(
        entry.word(),
        composed(entry.readings()),
        composed(found),
        composed(entry.readings()).stream().map(lemma).toList(),
        composed(found).stream().map(lemma).toList(),
        answers.known() > 0);
  }

  private static Set<String> composed(Collection<String> readings) {
    return readings.stream()
        .map(reading -> Normalizer.normalize(reading, Normalizer.Form.NFC))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static String beforeTags(String reading) {
    return FIRST_TAG.matcher(reading).replaceFirst("");
  }

  @Override
  public int words() {
    return pairs.size();
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    if (metric == Metric.COVERAGE) {
      return List.of(share(Pair::known));
    }
    if (metric == Metric.LEMMAS) {
      return List.of(
          share(
              pair ->
                  !pair.foundLemmas().isEmpty()
                      && pair.goldLemmas().contains(pair.foundLemmas().get(0))),
          share(pair -> !Collections.disjoint(pair.goldLemmas(), pair.foundLemmas())));
    }
    int missing = pairs.stream().mapToInt(pair -> pair.missing().size()).sum();
    int extra = pairs.stream().mapToInt(pair -> pair.extra().size()).sum();
    int right = pairs.stream().mapToInt(pair -> pair.gold().size()).sum() - missing;
    return Stream.concat(
            new Counts(right, extra, missing).score().percentages().stream(),
            Stream.of(missing, extra).map(BigDecimal::valueOf))
        .toList();
  }

  /** Counts among the words that should have a reading. */
  private BigDecimal share(Predicate<Pair> test) {
    List<Pair> words = pairs.stream().filter(pair -> !pair.gold().isEmpty()).toList();
    return Score.percent((double) words.stream().filter(test).count() / Math.max(1, words.size()));
  }

  @Override
  public List<String> wrongColumns() {
    return List.of("word", "missing", "extra");
  }

  @Override
  public List<List<String>> wrongWords() {
    return pairs.stream()
        .filter(pair -> !pair.gold().equals(pair.found()))
        .map(
            pair ->
                List.of(
                    pair.word(),
                    String.join(" | ", pair.missing()),
                    String.join(" | ", pair.extra())))
        .toList();
  }
}
