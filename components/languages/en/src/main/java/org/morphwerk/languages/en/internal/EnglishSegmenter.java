package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.Morph;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.InflectedForm;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.segmentation.SegmenterTrainer;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.segmentations.SegmentationFile;

/** Trains the bundled segmenter on the model-labelled words and on the lexicon. */
final class EnglishSegmenter {
  /** A lemma is taken to be this much commoner than each of its inflected forms. */
  private static final int LEMMA_WEIGHT = 4;

  /** The labelled words are mostly rare, so this many common ones are cut by the lexicon. */
  private static final int COMMON_WORDS = 1500;

  /** The lexicon leaves many derivations whole, but a word this short seldom has one. */
  private static final int SHORT_ROOT = 6;

  private EnglishSegmenter() {}

  static void train(EnglishLexicon lexicon, Path file) {
    LexiconModel model = lexicon.load();
    Map<String, Long> counts = counts(lexicon.words(model), model.rules());
    SegmenterTrainer trainer =
        new SegmenterTrainer().listener(System.err::println).parameter("profile", "en");
    counts.forEach(trainer::word);
    Source labelled = Resources.own("segmentations.tsv");
    SegmentationFile.readExamples(labelled, note -> {})
        .forEach(entry -> counts.remove(entry.word()));
    String common =
        counts.entrySet().stream()
            .filter(entry -> entry.getKey().matches("[a-z]{2,}"))
            .sorted(
                Map.Entry.<String, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(entry -> goldLine(entry.getKey(), model))
            .filter(line -> !line.isEmpty())
            .limit(COMMON_WORDS)
            .collect(Collectors.joining("\n"));
    trainer.gold(labelled).gold(Source.of("lexicon", common)).train(file);
  }

  private static Map<String, Long> counts(List<Lexeme> words, Rules rules) {
    Map<String, Long> counts = new HashMap<>();
    for (Lexeme word : words) {
      if (!word.lemma().matches("[A-Za-z]+")) {
        continue;
      }
      long count = Math.max(1, Math.round(word.count() / 3));
      counts.merge(word.lemma(), LEMMA_WEIGHT * count, Long::sum);
      // Of the forms for one cell only the first is usual, and the shortest nouns are mostly
      // letters.
      Set<FeatureSet> cells = new HashSet<>();
      Set<String> forms = new HashSet<>(Set.of(word.lemma()));
      for (InflectedForm form : rules.network().inflect(word)) {
        if (cells.add(form.features())
            && forms.add(form.text())
            && form.text().matches("[A-Za-z]+")
            && (word.lemma().length() > 2 || !Set.of("NOUN", "PROPN").contains(word.pos()))) {
          counts.merge(form.text(), count, Long::sum);
        }
      }
    }
    return counts;
  }

  /** Returns the best reading in the format of the labelled words, or nothing if it is unsure. */
  private static String goldLine(String word, LexiconModel lexicon) {
    List<Morph> morphs =
        lexicon.analyze(word).stream().findFirst().map(Reading::morphs).orElse(List.of());
    if (morphs.size() == 1 && word.length() <= SHORT_ROOT) {
      // An irregular form stays as it is written.
      return word + "\t" + word + ":" + word + "_r";
    }
    return morphs.size() == 2
            && morphs.get(0).surface().length() <= SHORT_ROOT
            && morphs.get(1).kind() == MorphKind.INFLECTIONAL
        ? "%s\t%s:%s_r %s:+INFL"
            .formatted(
                word, morphs.get(0).surface(), morphs.get(0).lexicalForm(), morphs.get(1).surface())
        : "";
  }
}
