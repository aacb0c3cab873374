package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.segmentation.SegmenterTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trains a segmenter and writes its model file. */
@Command(
    name = "segmenter",
    description =
        "Learn a segmenter from gold words, from a word list or running text, or from both.")
final class TrainSegmenterCommand implements Runnable {
  private final Terminal terminal;
  private final SegmenterTrainer trainer = new SegmenterTrainer();

  @Option(
      names = "--words",
      paramLabel = "FILE",
      description = "A word a line, with or without its count. May be repeated.")
  private List<Path> lists = new ArrayList<>();

  @Option(names = "--text", paramLabel = "FILE", description = "Running text. May be repeated.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--gold",
      paramLabel = "FILE",
      description =
          "Segmented words, as Morpho Challenge or SIGMORPHON 2022 has them. May be repeated.")
  private List<Path> golds = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      converter = FileName.class,
      required = true,
      paramLabel = "M",
      description = "The model file to write.")
  private Path output;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "crf (needs --gold), mdl, transitional, or tang for the paper's method unchanged."
              + " Default: the best for what is given.")
  private @Nullable String method;

  @Option(
      names = "--threshold",
      paramLabel = "P",
      description = "Cut only below this transitional probability. Default: 1; for tang 0.4.")
  private @Nullable String threshold;

  @Option(
      names = "--dictionary-size",
      paramLabel = "N",
      description = "Only the N most frequent words count as stems. Default: all.")
  private @Nullable String dictionarySize;

  @Option(
      names = "--min-stem",
      paramLabel = "N",
      description = "The fewest letters that a derivation leaves. Default: 3; for tang 1.")
  private @Nullable String minStem;

  @Option(
      names = "--profile",
      paramLabel = "P",
      description = "The language profile: auto (default), en, none or a YAML file.")
  private @Nullable String profile;

  @Option(
      names = "--case",
      paramLabel = "C",
      description = "fold, keep, or auto (default): keep if capitals are letters of their own.")
  private @Nullable String letterCase;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Decides the order in which crf sees the gold words. Default: 1.")
  private @Nullable String seed;

  @Mixin private final TextOptions text = new TextOptions();

  TrainSegmenterCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    OutputFile.checkModelName(output);
    trainer.listener(terminal::report).progress(terminal.progress());
    set("method", method);
    set("threshold", threshold);
    set("dictionary-size", dictionarySize);
    set("min-stem", minStem);
    set("profile", profile);
    set("case", letterCase);
    set("seed", seed);
    if (lists.isEmpty() && texts.isEmpty() && golds.isEmpty()) {
      throw SourceLocation.NOWHERE.error("give --gold, --words or --text to learn from");
    }
    golds.forEach(file -> trainer.gold(text.source(terminal, file)));
    lists.forEach(file -> trainer.words(text.source(terminal, file)));
    texts.forEach(file -> trainer.text(text.source(terminal, file)));
    if (trainer.wordCounts().isEmpty() && !(lists.isEmpty() && texts.isEmpty())) {
      throw SourceLocation.of(lists.isEmpty() ? texts.get(0) : lists.get(0))
          .error("there are no words to train on");
    }
    BuiltModel model = trainer.build();
    terminal.write(output, model::writeTo);
    terminal.say("learned " + model.summary());
  }

  private void set(String name, @Nullable String value) {
    if (value != null) {
      trainer.parameter(name, value);
    }
  }
}
