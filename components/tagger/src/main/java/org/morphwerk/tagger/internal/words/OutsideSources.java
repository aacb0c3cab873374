package org.morphwerk.tagger.internal.words;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.core.Reading;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Limit;
import org.morphwerk.support.TokenReadings;
import org.morphwerk.tagger.internal.corpus.Orthography;

/** What a tagger consults besides its treebank: analysers, and word classes from raw text. */
public final class OutsideSources {
  private final Orthography spelling;
  private final List<EmbeddedAnalyser> analysers;
  private final List<TokenReadings> lookups;
  private final WordClasses classes;

  public OutsideSources(
      Orthography spelling, List<EmbeddedAnalyser> analysers, WordClasses classes) {
    this.spelling = spelling;
    this.analysers = List.copyOf(analysers);
    this.classes = classes;
    lookups =
        analysers.stream()
            .map(one -> new TokenReadings(one.analyzer(), spelling.locale()))
            .toList();
  }

  public OutsideSources withClasses(WordClasses other) {
    return new OutsideSources(spelling, analysers, other);
  }

  public List<EmbeddedAnalyser> analysers() {
    return analysers;
  }

  public WordClasses classes() {
    return classes;
  }

  /** Looks a word up. A capital may be the sentence's, so the lower-case readings count too. */
  public AnalysedForm analyse(String word) {
    String form = Orthography.normal(word);
    List<ReadingTags> readings = new ArrayList<>();
    for (int i = 0; i < lookups.size() && word.length() <= Limit.WORD_LENGTH.value(); i++) {
      for (Reading reading : lookups.get(i).of(word, true)) {
        readings.add(ReadingTags.of(reading, i));
      }
    }
    String key = spelling.lower(form);
    return new AnalysedForm(form, key, List.copyOf(readings), classes.of(key));
  }

  public void write(ModelOutput out) {
    out.writeList(analysers, analyser -> analyser.write(out));
    classes.write(out);
  }

  public static OutsideSources read(ModelInput in, Orthography spelling) {
    return new OutsideSources(
        spelling, in.readList(() -> EmbeddedAnalyser.read(in)), WordClasses.read(in));
  }
}
