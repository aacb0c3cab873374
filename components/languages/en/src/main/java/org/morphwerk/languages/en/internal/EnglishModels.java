package org.morphwerk.languages.en.internal;

import java.nio.file.Path;
import java.util.List;
import org.morphwerk.allomorph.internal.LexiconJob;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.phrases.internal.PhraseEngine;
import org.morphwerk.phrases.internal.written.PhraseCompiler;
import org.morphwerk.support.text.TreeParser;

/** Compiles the bundled lexicon and phrase patterns, and trains the bundled segmenter. */
public final class EnglishModels {

  private EnglishModels() {}

  /** Writes the models into the folder that the one argument names. */
  public static void main(String[] arguments) {
    LexiconJob.Product lexicon = EnglishLexicon.compile(Path.of(arguments[0], "analyzer.mwm"));
    EnglishSegmenter.train(lexicon, Path.of(arguments[0], "segmenter.mwm"));
    PhraseCompiler compiler = new PhraseCompiler();
    TreeParser phrases =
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
}
