package org.morphwerk.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.internal.Place;
import org.morphwerk.evaluation.internal.Experiment;
import org.morphwerk.evaluation.internal.ExperimentReader;
import org.morphwerk.evaluation.internal.Harness;
import org.morphwerk.evaluation.internal.Reports;
import org.morphwerk.evaluation.internal.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs an experiment file. */
@Command(
    name = "evaluate",
    description = "Train, run and score every system of an experiment on every data set.")
final class EvaluateCommand implements Callable<Integer> {
  private final Terminal terminal;

  /** The forms of the results. */
  enum Form {
    table,
    json,
    tsv
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT.yaml",
      description = "Default: standard input.")
  private Path file = Path.of(Terminal.STANDARD);

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description = "table, json or tsv. Default: by the extension of -o, or else table.")
  private @Nullable Form form;

  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description = "Also write results.json, results.tsv and wrong-words.tsv there.")
  private @Nullable Path folder;

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Experiment experiment =
        ExperimentReader.read(terminal.source(file, null), terminal.environment());
    if (folder != null && Files.isRegularFile(folder)) {
      throw Place.of(folder).error("--results needs a folder, and this is a file");
    }
    Results results =
        new Harness(new HarnessPipelines(terminal), terminal::report, terminal.progress())
            .run(experiment);
    if (folder != null) {
      terminal.writeText(folder.resolve("results.json"), out -> Reports.json(results, out));
      terminal.writeText(folder.resolve("results.tsv"), out -> Reports.tsv(results, out));
      terminal.writeText(
          folder.resolve("wrong-words.tsv"), out -> Reports.wrongWords(results, out));
    }
    try {
      terminal.writeText(output.file(), out -> write(results, out));
    } catch (Terminal.ClosedPipe e) {
      // The status must still tell of a shortfall.
      terminal.clearProgress();
    }
    results.shortfalls().forEach(terminal::report);
    return results.shortfalls().isEmpty() ? Main.DONE : Main.CHECK_FAILED;
  }

  private void write(Results results, Writer out) throws IOException {
    Form byName =
        Arrays.stream(Form.values())
            .filter(one -> String.valueOf(output.file()).endsWith("." + one))
            .findFirst()
            .orElse(Form.table);
    switch (form != null ? form : byName) {
      case table -> Reports.table(results, out);
      case json -> Reports.json(results, out);
      case tsv -> Reports.tsv(results, out);
    }
  }
}
