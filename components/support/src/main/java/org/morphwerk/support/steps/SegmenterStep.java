package org.morphwerk.support.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Analysis;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.text.Letters;

/**
 * Cuts each word that has a letter and no reading. Of a word whose inflection a lexicon only
 * guessed, it cuts the stem.
 */
final class SegmenterStep implements WordStep {
  /** Names, numbers and signs stay whole. */
  private static final Set<String> CUT = Set.of("NOUN", "VERB", "ADJ", "ADV");

  private final Segmenter segmenter;
  private final String modelName;
  private final Consumer<Diagnostic> listener;

  /** Words that have readings pass by the pipeline's cache. */
  private final Function<String, List<Morph>> lemmaMorphs;

  SegmenterStep(Segmenter segmenter, String modelName, Consumer<Diagnostic> listener) {
    this.segmenter = segmenter;
    this.modelName = modelName;
    this.listener = listener;
    lemmaMorphs =
        BoundedCache.<String, List<Morph>>ofBytes((lemma, morphs) -> 16 * BoundedCache.bytes(lemma))
            .around(
                lemma ->
                    segmenter.analyze(lemma).stream()
                        .findFirst()
                        .map(Reading::morphs)
                        .orElse(List.of()));
  }

  @Override
  public Set<Layer> gives() {
    return Set.of(Layer.SEGMENTATION);
  }

  @Override
  public List<String> tagset(Layer layer) {
    return Arrays.stream(MorphKind.values()).map(MorphKind::label).toList();
  }

  @Override
  public Analysis process(Analysis word, boolean startsSentence) {
    if (word.readings().isEmpty()) {
      return Letters.any(word.form()) && !AnalyzerStep.isTooLong(word.form(), listener)
          ? word.withReadings(segmenter.analyze(word.form()), modelName)
          : word;
    }
    Reading best = word.readings().get(0);
    List<Morph> morphs = new ArrayList<>();
    if (isTaggersOwn(best, word)) {
      morphs.addAll(lemmaMorphs.apply(word.form()));
    } else if (hasGuessedStem(best)) {
      morphs.addAll(cutStem(word.form(), best.morphs().get(0)));
      if (morphs.size() < 2) {
        return word;
      }
      morphs.addAll(best.morphs().subList(1, best.morphs().size()));
    } else {
      return word;
    }
    List<Reading> readings = new ArrayList<>(word.readings());
    // A tree would point at the morphs by their old indices.
    readings.set(0, best.toBuilder().morphs(morphs).tree(null).build());
    return word.withReadings(readings, word.model().orElse(null));
  }

  /** A tagger that agrees with no reading puts one of its own first, which has no morphs. */
  private boolean isTaggersOwn(Reading best, Analysis word) {
    return best.guessed()
        && word.given().lemma().isPresent()
        && word.morphs().isEmpty()
        && Letters.any(word.form())
        && !AnalyzerStep.isTooLong(word.form(), listener);
  }

  private static boolean hasGuessedStem(Reading reading) {
    if (!reading.guessed()
        || !CUT.contains(reading.pos().orElse(""))
        || reading.morphs().isEmpty()) {
      return false;
    }
    Morph first = reading.morphs().get(0);
    return first.kind() == MorphKind.ROOT
        && first.spans().size() == 1
        && first.lexicalForm().equalsIgnoreCase(reading.lemma().orElse(null));
  }

  /** Cuts the lemma, and carries the cuts to the stem as far as the two are spelt alike. */
  private List<Morph> cutStem(String form, Morph stem) {
    String lemma = stem.lexicalForm();
    List<Morph> morphs = lemmaMorphs.apply(lemma);
    List<Morph> parts = new ArrayList<>();
    int start = stem.begin();
    for (int i = 0; i < morphs.size(); i++) {
      Morph morph = morphs.get(i);
      // Whatever is inside a lemma is no inflection.
      MorphKind kind =
          morph.kind() == MorphKind.INFLECTIONAL ? MorphKind.DERIVATIONAL : morph.kind();
      boolean last = i == morphs.size() - 1;
      if (last
          || start + morph.end() >= stem.end()
          || !form.regionMatches(true, start, lemma, 0, morph.end())) {
        parts.add(
            Morph.of(
                form,
                start + morph.begin(),
                stem.end(),
                last ? morph.lexicalForm() : lemma.substring(morph.begin()),
                kind));
        break;
      }
      parts.add(
          Morph.of(form, start + morph.begin(), start + morph.end(), morph.lexicalForm(), kind));
    }
    return parts;
  }
}
