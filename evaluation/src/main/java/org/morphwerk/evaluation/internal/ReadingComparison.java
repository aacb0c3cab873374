package org.morphwerk.evaluation.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.metrics.ReadingMetrics;
import org.morphwerk.evaluation.spi.Answer;
import org.morphwerk.evaluation.spi.Task;
import org.morphwerk.support.NotationParser;
import org.morphwerk.support.TokenReadings;
import org.morphwerk.support.text.NormalForm;

/** Compares an analyser's readings with the gold ones. */
public record ReadingComparison(List<Pair> pairs, int skipped, boolean treebank)
    implements Outcome {
  private static final Pattern FIRST_TAG = Pattern.compile("(?<=.)[<+\\[].*");

  /**
   * The gold and the predicted readings of a word.
   *
   * @param unit the word, or in a treebank its sentence
   */
  record Pair(
      @Override String unit,
      @Override String input,
      @Override List<Reading> gold,
      @Override List<Reading> predicted)
      implements Answer<Reading> {
    List<String> missing() {
      return without(gold, predicted);
    }

    List<String> extra() {
      return without(predicted, gold);
    }

    boolean isWrong() {
      return !missing().isEmpty() || !extra().isEmpty();
    }

    private static List<String> without(List<Reading> readings, List<Reading> others) {
      Set<String> left = new LinkedHashSet<>(ReadingMetrics.notations(readings));
      others.forEach(other -> left.remove(other.notation()));
      return List.copyOf(left);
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
        Map<String, Boolean> guessed = new LinkedHashMap<>();
        // A segmenter has no lexicon, so all its readings count as known.
        for (Reading one : analyzer.analyze(entry.word())) {
          guessed.merge(one.notation(), one.guessed() && analyzer.hasLemmas(), Boolean::logicalAnd);
        }
        pairs.add(pair(entry, guessed.keySet(), one -> guessed.getOrDefault(one, false), lemma));
        continue;
      }
      List<Reading> found = new ArrayList<>();
      for (Reading one : tokens.of(entry.word(), entry.startsSentence())) {
        String itsLemma = one.lemma().orElse("_");
        found.add(reading(itsLemma + "+" + one.pos().orElse("_"), itsLemma, one.guessed()));
      }
      Reading right = reading(entry.readings().iterator().next(), entry.lemma(), false);
      pairs.add(new Pair(String.valueOf(sentence), entry.word(), List.of(right), found));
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
        pairs.add(pair(entry, found, one -> false, ReadingComparison::beforeTags));
      }
    }
    return new ReadingComparison(
        pairs,
        missing.count(predictions.name(), predicted.keySet(), pairs.size(), skipMissing, howToSkip),
        false);
  }

  private static Pair pair(
      ReadingsFile.Entry entry,
      Set<String> found,
      Predicate<String> guessed,
      UnaryOperator<String> lemma) {
    return new Pair(
        entry.word(),
        entry.word(),
        composed(entry.readings(), one -> false, lemma),
        composed(found, guessed, lemma));
  }

  private static List<Reading> composed(
      Set<String> notations, Predicate<String> guessed, UnaryOperator<String> lemma) {
    Map<String, Reading> readings = new LinkedHashMap<>();
    for (String notation : notations) {
      readings.computeIfAbsent(
          Normalizer.normalize(notation, Normalizer.Form.NFC),
          text -> reading(text, lemma.apply(text), guessed.test(notation)));
    }
    return List.copyOf(readings.values());
  }

  private static Reading reading(String notation, String lemma, boolean guessed) {
    return Reading.builder(notation).lemma(lemma).guessed(guessed).build();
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
  public List<? extends Answer<?>> answers(Task<?> task) {
    return pairs;
  }

  @Override
  public List<GoldCategory> categories() {
    return GoldCategory.of(
        pairs,
        pair -> "",
        pair ->
            List.of(
                "lexicon=" + (ReadingMetrics.isKnown(pair) ? "known" : "unknown"),
                treebank
                    ? "pos=" + tags(pair.gold.get(0).notation()).substring(1)
                    : GoldCategory.counted("readings", pair.gold.size(), 3)),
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
  public ErrorAnalysis review() {
    ErrorAnalysis review = new ErrorAnalysis();
    for (Pair pair : pairs) {
      List<Alignment.Column> columns = new ArrayList<>();
      List<String> shared = new ArrayList<>(ReadingMetrics.notations(pair.gold));
      shared.removeAll(pair.missing());
      for (Alignment.Piece both : pieces(shared)) {
        columns.add(new Alignment.Column(List.of(both), List.of(both)));
      }
      if (pair.isWrong()) {
        columns.add(new Alignment.Column(pieces(pair.missing()), pieces(pair.extra())));
      }
      review.add(pair.input, "", columns);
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
        .filter(Pair::isWrong)
        .map(
            pair ->
                List.of(
                    pair.input,
                    String.join(" | ", pair.missing()),
                    String.join(" | ", pair.extra())))
        .toList();
  }
}
