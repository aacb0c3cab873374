package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.Scorer;
import org.morphwerk.evaluation.Scores;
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
              + " 2022), words with readings as 'lookup' prints them, CoNLL-2000 columns, or"
              + " CoNLL-U.")
  private Path gold;

  @Option(
      names = "--predicted",
      required = true,
      paramLabel = "FILE",
      description = "What 'segment', 'lookup' or 'analyze' prints.")
  private Path predicted;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      completionCandidates = MetricNames.class,
      description = "Default: boundary. May be repeated. One of ${COMPLETION-CANDIDATES}.")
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

  /** Lists the metrics for the help text. */
  static final class MetricNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Scorer.metricNames().iterator();
    }
  }

  ScoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Scorer scorer = new Scorer().skipMissing(skipMissing).listener(terminal::report);
    names.forEach(scorer::metric);
    if (Terminal.isStandard(gold) && Terminal.isStandard(predicted)) {
      throw SourceLocation.NOWHERE.error(
          "only one of --gold and --predicted can be standard input");
    }
    Scores scores = scorer.score(text.source(terminal, gold), text.source(terminal, predicted));
    if (wrongWords != null) {
      terminal.writeText(wrongWords, scores::writeWrongWords);
    }
    terminal.writeText(
        output.file(),
        out -> {
          for (Scores.Row row : scores.rows(byType)) {
            out.write(
                row.figures().values().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining("\t", row.name() + "\t", "\n")));
          }
        });
  }
}
