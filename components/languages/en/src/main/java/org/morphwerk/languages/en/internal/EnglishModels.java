package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import org.morphwerk.segmentation.SegmenterTrainer;

/**
 * Trains the bundled segmenter on WordNet's words, their inflected forms and the function words.
 */
public final class EnglishModels {
  /** WordNet counts lemmas; a lemma is taken to be this much commoner than each inflected form. */
  private static final int LEMMA_WEIGHT = 4;

  /** More than any content word has, as in real text. */
  private static final int FUNCTION_WORD_COUNT = 100_000;

  private EnglishModels() {}

  /** Writes the model into the folder that the one argument names. */
  public static void main(String[] arguments) {
    SegmenterTrainer trainer =
        new SegmenterTrainer().parameter("method", "transitional").parameter("profile", "en");
    for (WordNet.Entry entry : WordNet.entries()) {
      trainer.word(entry.lemma(), LEMMA_WEIGHT * entry.count());
      for (String form : InflectedForms.of(entry)) {
        trainer.word(form, entry.count());
      }
    }
    WordNet.forEachLine(
        "/org/morphwerk/languages/en/function-words.txt",
        line -> {
          if (!line.startsWith("#")) {
            trainer.word(line, FUNCTION_WORD_COUNT);
          }
        });
    trainer.train(Path.of(arguments[0], "segmenter.mwm"));
  }
}
