package org.morphwerk.cli.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.Category;
import org.morphwerk.evaluation.internal.ChunkComparison;
import org.morphwerk.evaluation.internal.Comparison;
import org.morphwerk.evaluation.internal.Metric;
import org.morphwerk.evaluation.internal.Outcome;
import org.morphwerk.evaluation.internal.ReadingComparison;
import org.morphwerk.evaluation.internal.ReadingsFile;
import org.morphwerk.evaluation.internal.report.Reports;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores one file of predictions. */
@Command(
    name = "score",
    description = "Score predictions against a gold standard: metric, precision, recall and F.")
final class ScoreCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--gold",
      required = true,
      paramLabel = "FILE",
      description =
          "Segmentations (Morpho Challenge 2005, its segmentations or labels of 2010, SIGMORPHON"
              + " 2022), words with readings as 'lookup' prints them, or CoNLL-2000 columns.")
  private Path gold;

  @Option(
      names = "--predicted",
      required = true,
      paramLabel = "FILE",
      description = "What 'segment', 'lookup' or 'analyze --to conll2000' prints.")
  private Path predicted;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "boundary (default), bpr, comma-b0, comma-b1, emma-2, word-pairs, sigmorphon,"
              + " edit-distance; chunks; or for readings: readings, coverage, lemmas.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--skip-missing",
      description = "Leave out gold words that have no prediction, and say how many.")
  private boolean skipMissing;

  @Option(
      names = "--wrong-words",
      paramLabel = "FILE",
      description = "Also write the words or chunks that were wrong, as TSV.")
  private @Nullable Path wrongWords;

  @Option(
      names = "--by-type",
      description = "Also print a line for each type of chunk or category of word.")
  private boolean byType;

  @Mixin private final OutputOption output = new OutputOption();

  @Mixin private final TextOptions text = new TextOptions();

  ScoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<Metric> metrics =
        names.isEmpty()
            ? List.of(Metric.BOUNDARY)
            : names.stream().map(name -> Metric.named(name, SourceLocation.NOWHERE)).toList();
    if (Terminal.isStandard(gold) && Terminal.isStandard(predicted)) {
      throw SourceLocation.NOWHERE.error(
          "only one of --gold and --predicted can be standard input");
    }
    TextSource expected = text.source(terminal, gold);
    TextSource found = text.source(terminal, predicted);
    Outcome comparison =
        switch (Metric.gold(metrics, SourceLocation.NOWHERE)) {
          case SEGMENTATIONS -> segmentations(expected, found, metrics);
          case READINGS ->
              ReadingComparison.of(
                  ReadingsFile.read(expected),
                  ReadingsFile.read(found),
                  skipMissing,
                  "--skip-missing");
          case CHUNKS ->
              ChunkComparison.of(ChunkColumns.read(expected, true), ChunkColumns.read(found, true));
          case PAIRS ->
              throw SourceLocation.NOWHERE.error(
                  "word pairs are scored by 'evaluate', which can also learn from them");
        };
    if (comparison.skipped() > 0) {
      int all = comparison.skipped() + comparison.words();
      terminal.report(
          SourceLocation.of(gold)
              .warning(
                  "skipped "
                      + comparison.skipped()
                      + " of "
                      + all
                      + " words, which have no prediction"));
    }
    if (wrongWords != null) {
      terminal.writeText(wrongWords, out -> Reports.wrongWords(comparison, out));
    }
    terminal.writeText(
        output.file(),
        out -> {
          for (Metric metric : metrics) {
            out.write(line(metric.label(), comparison.figures(metric)));
            for (Category part : byType ? comparison.categories() : List.<Category>of()) {
              out.write(line(metric.label() + "/" + part.name(), part.outcome().figures(metric)));
            }
          }
        });
  }

  private Outcome segmentations(TextSource expected, TextSource found, List<Metric> metrics) {
    SegmentationFile wanted = SegmentationFile.readGold(expected, Metric.needCuts(metrics));
    SegmentationFile given = SegmentationFile.readPredictions(found, Metric.needCuts(metrics));
    if (metrics.contains(Metric.SIGMORPHON) && wanted.isCanonical() && !given.isCanonical()) {
      found.warn(
          SourceLocation.of(found.name())
              .note(
                  "these morphs spell the words, and those of the gold do not; 'segment"
                      + " --canonical' prints lexical forms"));
    }
    return Comparison.of(wanted, given, skipMissing, "--skip-missing");
  }

  private static String line(String label, List<BigDecimal> figures) {
    return figures.stream()
        .map(Object::toString)
        .collect(Collectors.joining("\t", label + "\t", "\n"));
  }
}
