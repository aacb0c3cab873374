package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.Tagger;
import org.morphwerk.evaluation.Scorer;
import org.morphwerk.evaluation.Scores;

/** Pins a tagger's figures on a public treebank, which is not part of the project. */
class TaggerFiguresTest {
  @Test
  void hungarianWithHunspellReachesItsGoals(@TempDir Path folder) {
    Path treebanks = Run.outsideData().resolve("treebanks/ud-2.5");
    Path dictionary = Path.of("/usr/share/hunspell/hu_HU.dic");
    assumeTrue(Files.exists(dictionary), "the package hunspell-hu is not installed");
    Path model = folder.resolve("hu.mwm");
    Run.of(
            "train",
            "tagger",
            "--gold",
            treebanks.resolve("hu_szeged-ud-train.conllu.gz"),
            "--model",
            dictionary,
            "-o",
            model)
        .done();
    Tagger tagger = Models.load(model.toString(), Tagger.class);
    Scores scores =
        new Scorer().score(Source.of(treebanks.resolve("hu_szeged-ud-dev.conllu.gz")), tagger);
    Map.of("sentences", 98.5, "words", 99.8, "upos", 96.0, "ufeats", 94.0, "lemmas", 96.0)
        .forEach(
            (name, least) ->
                assertThat(scores.figure("ud/" + name, "f").doubleValue())
                    .as(name)
                    .isGreaterThan(least));
  }
}
