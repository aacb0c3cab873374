package org.morphwerk.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Reading;

/**
 * A model that can answer in its notation much faster than it can make {@link Reading}s. Each
 * function that it returns is for one thread, and its answers are good until its next call.
 */
public interface NotationLookup {
  /** Returns a function from a word to its readings' notations. */
  Function<String, Answers> newAnalysis();

  /** Returns a function from a reading's notation to its forms. */
  Function<String, Answers> newGeneration();

  /** Returns the lemma of a reading in this model's notation. */
  String lemma(String notation);

  /** Returns the fastest way to any analyser's notations. */
  static Function<String, Answers> readings(Analyzer analyzer) {
    if (analyzer instanceof NotationLookup fast) {
      return fast.newAnalysis();
    }
    Function<String, List<Reading>> source = outlines(analyzer);
    return word -> {
      List<Reading> readings = source.apply(word);
      List<String> notations = new ArrayList<>(readings.size());
      for (int i = 0; i < readings.size(); i++) {
        notations.add(readings.get(i).notation());
      }
      return Answers.of(notations);
    };
  }

  private static Function<String, List<Reading>> outlines(Analyzer analyzer) {
    return analyzer instanceof Outliner fast ? fast::outline : analyzer::analyze;
  }

  /** Returns the fastest way to any analyser's distinct lemmas. */
  static Function<String, Answers> lemmas(Analyzer analyzer) {
    if (analyzer instanceof NotationLookup fast) {
      return fast.newAnalysis()
          .andThen(
              answers ->
                  Answers.of(
                      answers.texts().stream().map(fast::lemma).distinct().toList(),
                      answers.capped(),
                      (int)
                          answers.texts().stream()
                              .limit(answers.known())
                              .map(fast::lemma)
                              .distinct()
                              .count()));
    }
    Function<String, List<Reading>> source = outlines(analyzer);
    return word ->
        Answers.of(
            source.apply(word).stream()
                .flatMap(reading -> reading.lemma().stream())
                .distinct()
                .toList());
  }

  /** Returns a way to any analyser's stems that also tells of guesses and of limits reached. */
  static Function<String, Answers> stems(Analyzer analyzer) {
    Function<String, Answers> readings = readings(analyzer);
    return word -> {
      Answers found = readings.apply(word);
      List<String> stems = analyzer.stems(word);
      return Answers.of(stems, found.capped(), found.known() == 0 ? 0 : stems.size());
    };
  }

  /** Returns the fastest way to any generator's forms. */
  static Function<String, Answers> forms(Generator generator) {
    return generator instanceof NotationLookup fast
        ? fast.newGeneration()
        : reading -> Answers.of(generator.generate(reading));
  }
}
