package org.morphwerk.evaluation.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.statistics.Tallies;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.TokenReadings;
import org.morphwerk.support.text.NormalForm;

/** The gold words beside an analyser's readings of them. */
public record ReadingComparison(List<Pair> pairs, int skipped, boolean treebank)
    implements Outcome {
  private static final Pattern FIRST_TAG = Pattern.compile("(?<=.)[<+\\[].*");

  /**
   * What was expected of a word and what was found.
   *
   * @param unit what is resampled: the word, or in a treebank its sentence
   * @param foundLemmas the best reading's first
   * @param known whether any reading is more than a guess
   */
  record Pair(
      String unit,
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
  public static ReadingComparison of(ReadingsFile gold, Analyzer analyzer) {
    List<Pair> pairs = new ArrayList<>();
    TokenReadings tokens = new TokenReadings(analyzer, Locale.ROOT);

    UnaryOperator<String> lemma =
        analyzer instanceof NotationParser model ? model::lemma : ReadingComparison::beforeTags;
    int sentence = 0;
    for (ReadingsFile.Entry entry : gold.words()) {
      sentence += entry.startsSentence() ? 1 : 0;
      if (entry.lemma() == null) {
        List<Reading> readings = analyzer.analyze(entry.word());
        boolean known = readings.stream().anyMatch(one -> !one.guessed() || !analyzer.hasLemmas());
        pairs.add(pair(entry, readings.stream().map(Reading::notation).toList(), known, lemma));
        continue;
      }
      List<Reading> readings = tokens.of(entry.word(), entry.startsSentence());
      Set<String> found =
          readings.stream()
              .map(one -> one.lemma().orElse("_") + "+" + one.pos().orElse("_"))
              .collect(Collectors.toCollection(LinkedHashSet::new));
      pairs.add(
          new Pair(
              String.valueOf(sentence),
              entry.word(),
              entry.readings(),
              found,
              List.of(entry.lemma()),
              readings.stream().map(one -> one.lemma().orElse("_")).toList(),
              readings.stream().anyMatch(one -> !one.guessed())));
    }
    return new ReadingComparison(pairs, 0, gold.treebank());
  }

  /** Pairs each gold word with what a file has for it; see {@link MissingPredictions}. */
  public static ReadingComparison of(
      ReadingsFile gold, ReadingsFile predictions, boolean skipMissing, String howToSkip) {
    if (gold.treebank() || predictions.treebank()) {
      throw SourceLocation.of(gold.treebank() ? gold.name() : predictions.name())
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
        pairs.add(pair(entry, found, !found.isEmpty(), ReadingComparison::beforeTags));
      }
    }
    return new ReadingComparison(
        pairs,
        missing.count(predictions.name(), predicted.keySet(), pairs.size(), skipMissing, howToSkip),
        false);
  }

  private static Pair pair(
      ReadingsFile.Entry entry,
      Collection<String> found,
      boolean known,
      UnaryOperator<String> lemma) {
    return new Pair(
        entry.word(),
        entry.word(),
        composed(entry.readings()),
        composed(found),
        composed(entry.readings()).stream().map(lemma).toList(),
        composed(found).stream().map(lemma).toList(),
        known);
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
  public String units() {
    return treebank ? "sentences" : "words";
  }

  @Override
  public Tallies tallies(Metric metric) {
    if (metric == Metric.COVERAGE) {
      return shares(List.of(Pair::known));
    }
    if (metric == Metric.LEMMAS) {
      return shares(
          List.of(
              pair ->
                  !pair.foundLemmas().isEmpty()
                      && pair.goldLemmas().contains(pair.foundLemmas().get(0)),
              pair -> !Collections.disjoint(pair.goldLemmas(), pair.foundLemmas())));
    }
    Tallies tallies = Counts.tallies();
    for (Pair pair : pairs) {
      int missing = pair.missing().size();
      new Counts(pair.gold.size() - missing, pair.extra().size(), missing)
          .addTo(tallies, pair.unit);
    }
    return tallies;
  }

  /** Counts among the words that should have a reading. */
  private Tallies shares(List<Predicate<Pair>> tests) {
    int all = tests.size();
    Tallies tallies =
        new Tallies(
            all + 1,
            sums ->
                Arrays.stream(sums, 0, all).map(sum -> Score.percent(sum, sums[all])).toArray());
    for (Pair pair : pairs) {
      if (!pair.gold.isEmpty()) {
        double[] counts = new double[all + 1];
        Arrays.setAll(counts, at -> at == all || tests.get(at).test(pair) ? 1 : 0);
        tallies.add(pair.unit, counts);
      }
    }
    return tallies;
  }

  @Override
  public List<BigDecimal> figures(Metric metric) {
    List<BigDecimal> figures = new ArrayList<>(Outcome.super.figures(metric));
    if (metric == Metric.READINGS) {
      figures.add(BigDecimal.valueOf(pairs.stream().mapToInt(one -> one.missing().size()).sum()));
      figures.add(BigDecimal.valueOf(pairs.stream().mapToInt(one -> one.extra().size()).sum()));
    }
    return figures;
  }

  @Override
  public List<Category> categories() {
    return Category.of(
        pairs,
        pair -> "",
        pair ->
            List.of(
                "lexicon=" + (pair.known ? "known" : "unknown"),
                treebank
                    ? "pos=" + tags(pair.gold.iterator().next()).substring(1)
                    : Category.counted("readings", pair.gold.size(), 3)),
        some -> new ReadingComparison(some, 0, treebank));
  }

  private String tags(String reading) {
    return reading.substring(treebank ? reading.lastIndexOf('+') : beforeTags(reading).length());
  }

  private List<Alignment.Piece> pieces(List<String> readings) {
    return readings.stream()
        .map(reading -> new Alignment.Piece(reading, tags(reading), 1))
        .toList();
  }

  @Override
  public Review review() {
    Review review = new Review();
    for (Pair pair : pairs) {
      List<Alignment.Column> columns = new ArrayList<>();
      for (Alignment.Piece both :
          pieces(pair.gold.stream().filter(pair.found::contains).toList())) {
        columns.add(new Alignment.Column(List.of(both), List.of(both)));
      }
      if (!pair.gold.equals(pair.found)) {
        columns.add(new Alignment.Column(pieces(pair.missing()), pieces(pair.extra())));
      }
      review.add(pair.word, "", columns);
    }
    return review;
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
