package org.morphwerk.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.experiment.Experiment;
import org.morphwerk.evaluation.internal.experiment.ExperimentReader;
import org.morphwerk.evaluation.internal.harness.Harness;
import org.morphwerk.evaluation.internal.harness.Results;
import org.morphwerk.evaluation.internal.report.HtmlReport;
import org.morphwerk.evaluation.internal.report.JsonReport;
import org.morphwerk.evaluation.internal.report.PaperTables;
import org.morphwerk.evaluation.internal.report.Reports;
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
    table("txt"),
    json("json"),
    tsv("tsv"),
    html("html?"),
    markdown("md|markdown"),
    latex("tex");

    private final String extensions;

    Form(String extensions) {
      this.extensions = extensions;
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPERIMENT.yaml",
      description = "Default: standard input.")
  private Path file = Path.of(Terminal.STANDARD);

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description =
          "table, json, tsv, html, markdown or latex. Default: by the extension of -o, or else"
              + " table.")
  private @Nullable Form form;

  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--results",
      paramLabel = "DIR",
      description =
          "Also write every report there: report.html, results.json, tables for spreadsheets and"
              + " papers, and wrong-words.tsv.")
  private @Nullable Path folder;

  @Option(
      names = "--by-type",
      description = "Add a line for each category that Morphwerk derives, such as morphs=2.")
  private boolean byType;

  EvaluateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Experiment experiment =
        ExperimentReader.read(terminal.source(file, null), terminal.environment());
    if (folder != null && Files.isRegularFile(folder)) {
      throw SourceLocation.of(folder).error("--results needs a folder, and this is a file");
    }
    experiment.inputs().paths().forEach(terminal::protect);
    Results results = new Harness(terminal::report, terminal.progress()).run(experiment);
    if (folder != null) {
      Path target = folder;
      Reports.files(results, byType)
          .forEach((name, report) -> terminal.writeText(target.resolve(name), report));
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
            .filter(one -> output.file().toString().matches("(?is).*\\.(" + one.extensions + ")"))
            .findFirst()
            .orElse(Form.table);
    switch (form != null ? form : byName) {
      case table -> Reports.table(results, byType, out);
      case json -> JsonReport.write(results, out);
      case tsv -> Reports.tsv(results, byType, out);
      case html -> HtmlReport.write(results, out);
      case markdown -> PaperTables.markdown(results, out);
      case latex -> PaperTables.latex(results, out);
    }
  }
}
