package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.morphwerk.allomorph.internal.LexiconJob;
import org.morphwerk.core.internal.OutputFile;
import org.morphwerk.core.internal.PhraseParser;
import org.morphwerk.core.internal.features.FeatureSet;
import org.morphwerk.inflection.internal.rules.Form;
import org.morphwerk.inflection.internal.rules.Lexeme;
import org.morphwerk.phrases.internal.PhraseEngine;
import org.morphwerk.phrases.internal.written.PhraseCompiler;
import org.morphwerk.segmentation.SegmenterTrainer;

/** Compiles the bundled lexicon and phrase patterns, and trains the bundled segmenter. */
public final class EnglishModels {
  /** A lemma is taken to be this much commoner than each of its inflected forms. */
  private static final int LEMMA_WEIGHT = 4;

  private EnglishModels() {}

  /** Writes the models into the folder that the one argument names. */
  public static void main(String[] arguments) {
    LexiconJob.Product lexicon = EnglishLexicon.compile(Path.of(arguments[0], "analyzer.mwm"));
    trainSegmenter(lexicon, Path.of(arguments[0], "segmenter.mwm"));
    PhraseCompiler compiler = new PhraseCompiler();
    PhraseParser phrases =
        compiler.compile(
            List.of(
                Resources.own("english.infl"),
                Resources.own("english.morphs"),
                Resources.own("english.phrases")),
            true,
            System.err::println);
    OutputFile.write(
        Path.of(arguments[0], "phrases.mwm"),
        out -> out.write(PhraseEngine.modelFile(phrases, compiler.provenance())));
  }

  private static void trainSegmenter(LexiconJob.Product lexicon, Path file) {
    SegmenterTrainer trainer =
        new SegmenterTrainer().parameter("method", "transitional").parameter("profile", "en");
    for (Lexeme word : lexicon.words()) {
      if (!word.lemma().matches("[A-Za-z]+")) {
        continue;
      }
      long count = Math.max(1, Math.round(word.count() / 3));
      trainer.word(word.lemma(), LEMMA_WEIGHT * count);
      // Of the forms for one cell only the first is usual, and the shortest nouns are mostly
      // letters.
      Set<FeatureSet> cells = new HashSet<>();
      Set<String> forms = new HashSet<>(Set.of(word.lemma()));
      for (Form form : lexicon.model().rules().network().inflect(word)) {
        if (cells.add(form.features())
            && forms.add(form.text())
            && form.text().matches("[A-Za-z]+")
            && (word.lemma().length() > 2 || !Set.of("NOUN", "PROPN").contains(word.pos()))) {
          trainer.word(form.text(), count);
        }
      }
    }

    trainer.train(file);
  }
}
