package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.evaluation.Scorer;
import org.morphwerk.evaluation.Scores;
import org.morphwerk.support.text.ConlluFile;
import org.morphwerk.tagger.TaggerTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Learns a tagger and writes its model file. */
@Command(
    name = "tagger",
    description = "Learn sentences, tokens, multiword tokens, tags and lemmas from a treebank.")
final class TrainTaggerCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--gold",
      required = true,
      paramLabel = "FILE",
      description = "A treebank in CoNLL-U. May be repeated.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--dev",
      paramLabel = "FILE",
      description = "A treebank to score the model on, from raw text. Nothing is learned from it.")
  private @Nullable Path dev;

  @Option(
      names = "--model",
      paramLabel = "ANALYSER",
      description =
          "A model file, a Hunspell .dic or a bundled name, whose readings are evidence. It is"
              + " stored inside the tagger. May be repeated.")
  private List<String> analysers = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "Raw text to learn classes of words from. May be repeated.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      converter = FileName.class,
      paramLabel = "M",
      description = "The model file to write.")
  private Path output;

  @Mixin private final TextOptions text = new TextOptions();

  TrainTaggerCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    OutputFile.checkModelName(output);
    TaggerTrainer trainer =
        new TaggerTrainer().listener(terminal::report).progress(terminal.longProgress());
    treebanks.forEach(file -> trainer.gold(text.source(terminal, file)));
    texts.forEach(file -> trainer.text(text.source(terminal, file)));
    for (String analyser : analysers) {
      terminal.protect(Path.of(analyser));
      trainer.analyzer(analyser);
    }
    // A fault in the development set, or in the output's name, should not wait for the training.
    ConlluFile scored =
        dev == null ? null : ConlluFile.read(text.source(terminal, dev), terminal::report);
    List<BuiltModel> built = new ArrayList<>();
    terminal.write(
        output,
        out -> {
          built.add(trainer.train());
          built.get(0).writeTo(out);
        });
    terminal.say("learned " + built.get(0).summary());
    if (scored != null) {
      Scores scores = new Scorer().score(scored, built.get(0).load(Tagger.class));
      terminal.say("from the raw text of " + dev + ":\n" + ScoreTable.of(scores).stripTrailing());
    }
  }
}
