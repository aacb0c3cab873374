package org.morphwerk.support.steps;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Features;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.core.text.Tags;
import org.morphwerk.support.Limit;
import org.morphwerk.support.TokenAnalyzer;
import org.morphwerk.support.TokenReadings;
import org.morphwerk.support.features.UniversalPos;

/** Gives a word an analyser's readings, unless it has readings already. */
final class AnalyzerStep implements WordStep {
  private final TokenReadings analyzer;
  private final String modelName;
  private final Consumer<Diagnostic> listener;

  AnalyzerStep(Analyzer analyzer, Locale locale, String modelName, Consumer<Diagnostic> listener) {
    this.analyzer = new TokenReadings(analyzer, locale);
    this.modelName = modelName;
    this.listener = listener;
  }

  @Override
  public Set<Layer> gives() {
    return Set.of(Layer.READINGS, Layer.TAGS);
  }

  @Override
  public Set<Layer> precedes() {
    return Set.of(Layer.SEGMENTATION);
  }

  @Override
  public List<String> tagset(Layer layer) {
    return UniversalPos.TAGS;
  }

  @Override
  public Analysis process(Analysis word, boolean startsSentence) {
    if (!word.readings().isEmpty() || isTooLong(word.form(), listener)) {
      return word;
    }
    Tags given = word.given();
    TokenAnalyzer.Context context =
        new TokenAnalyzer.Context(
            startsSentence, given.pos().orElse(null), given.xpos().or(given::pos).orElse(null));
    return word.withReadings(ranked(analyzer.of(word.form(), context), given), modelName);
  }

  /** Tells whether a word is over the limit, and warns if it is. */
  static boolean isTooLong(String form, Consumer<Diagnostic> listener) {
    int limit = Limit.WORD_LENGTH.value();
    if (form.length() > limit) {
      listener.accept(
          SourceLocation.NOWHERE.warning(
              "left unknown: "
                  + Limit.WORD_LENGTH.exceeded(
                      "the length of the token '"
                          + form.substring(0, Math.min(20, limit))
                          + "…'")));
    }
    return form.length() > limit;
  }

  /**
   * Puts first the readings with the given part of speech, among those the ones with the given
   * lemma, and among those the ones that contradict the fewest given features.
   */
  private static List<Reading> ranked(List<Reading> readings, Tags given) {
    if (readings.size() < 2 || given.equals(Tags.NONE)) {
      return readings;
    }
    Features features = given.features();
    return readings.stream()
        .sorted(
            Comparator.<Reading, Boolean>comparing(reading -> differs(given.pos(), reading.pos()))
                .thenComparing(reading -> differs(given.lemma(), reading.lemma()))
                .thenComparingLong(reading -> contradictions(features, reading.features())))
        .toList();
  }

  private static boolean differs(Optional<String> given, Optional<String> found) {
    return given.isPresent() && !given.equals(found);
  }

  private static long contradictions(Features given, Features found) {
    return given.names().stream()
        .filter(
            name ->
                found.names().contains(name)
                    && Collections.disjoint(given.values(name), found.values(name)))
        .count();
  }
}
