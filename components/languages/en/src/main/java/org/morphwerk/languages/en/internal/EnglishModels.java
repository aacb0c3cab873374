package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.OutputFile;

/** Compiles the bundled lexicon and phrase patterns, and trains the bundled segmenter. */
public final class EnglishModels {

  private EnglishModels() {}

  /** Writes the models into the folder that the one argument names. */
  public static void main(String[] arguments) {
    EnglishLexicon lexicon = EnglishLexicon.compile(Path.of(arguments[0], "analyzer.mwm"));
    EnglishSegmenter.train(lexicon, Path.of(arguments[0], "segmenter.mwm"));
    BuiltModel phrases =
        Resources.compile(
            Stream.of("english.infl", "english.morphs", "english.phrases")
                .map(Resources::own)
                .toList());
    OutputFile.write(Path.of(arguments[0], "phrases.mwm"), phrases::writeTo);
  }
}
