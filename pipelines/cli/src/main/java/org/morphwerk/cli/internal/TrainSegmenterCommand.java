package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.segmentation.internal.Settings;
import org.morphwerk.segmentation.internal.Training;
import org.morphwerk.segmentation.internal.WordCounts;
import org.morphwerk.segmentation.internal.WordLists;
import org.morphwerk.segmentation.internal.gold.SegmentationFile;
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
          "crf (needs --gold), mdl, transitional, or tang for the paper to the letter. Default: the"
              + " best for what is given.")
  private @Nullable String method;

  @Option(
      names = "--threshold",
      paramLabel = "P",
      description = "Cut only below this transitional probability. Default: 1; for tang 0.4.")
  private @Nullable String threshold;

  @Option(
      names = "--dictionary-size",
      paramLabel = "N",
      description = "Only the N most frequent words vouch for a stem. Default: all.")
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
    Settings settings = with(Settings.DEFAULTS, Settings.METHOD, method);
    settings = with(settings, Settings.THRESHOLD, threshold);
    settings = with(settings, Settings.DICTIONARY_SIZE, dictionarySize);
    settings = with(settings, Settings.MIN_STEM, minStem);
    settings = with(settings, Settings.PROFILE, profile);
    settings = with(settings, Settings.CASE, letterCase);
    settings = with(settings, Settings.SEED, seed);
    if (lists.isEmpty() && texts.isEmpty() && golds.isEmpty()) {
      throw SourceLocation.NOWHERE.error("give --gold, --words or --text to learn from");
    }
    List<SegmentationFile.Entry> gold =
        golds.stream()
            .flatMap(file -> SegmentationFile.readExamples(text.source(terminal, file)).stream())
            .toList();
    WordCounts words = new WordCounts();
    lists.forEach(file -> WordLists.readList(text.source(terminal, file), words));
    texts.forEach(file -> WordLists.readText(text.source(terminal, file), words));
    if (words.size() == 0 && !(lists.isEmpty() && texts.isEmpty())) {
      throw SourceLocation.of(lists.isEmpty() ? texts.get(0) : lists.get(0))
          .error("there are no words to train on");
    }
    Training.Result training =
        new Training(words, settings, terminal::report, terminal.progress()).run(gold);
    terminal.write(output, out -> out.write(training.modelFile()));
    terminal.say("learned " + training.summary());
  }

  private static Settings with(Settings settings, String name, @Nullable String value) {
    return value == null ? settings : settings.with(name, value, SourceLocation.NOWHERE);
  }
}
