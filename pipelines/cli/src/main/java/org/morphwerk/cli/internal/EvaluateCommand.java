package org.morphwerk.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.Evaluation;
import org.morphwerk.evaluation.Evaluation.Report;
import org.morphwerk.evaluation.Evaluator;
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

    if (folder != null && Files.isRegularFile(folder)) {
      throw SourceLocation.of(folder).error("--results needs a folder, and this is a file");
    }
    Evaluation results =
        new Evaluator()
            .environment(terminal.environment())
            .byType(byType)
            .listener(terminal::report)
            .progress(terminal.progress())
            .run(terminal.source(file, null));
    results.inputs().forEach(terminal::protect);
    if (folder != null) {
      // Empty tables are written too, so that none of an earlier run stays in the folder.
      for (Report report : EnumSet.complementOf(EnumSet.of(Report.TABLE))) {
        terminal.writeText(folder.resolve(report.fileName()), out -> results.write(report, out));
      }
    }
    try {
      terminal.writeText(output.file(), out -> results.write(report(), out));
    } catch (Terminal.ClosedPipe e) {
      // The status must still tell of a shortfall.
      terminal.clearProgress();
    }
    results.shortfalls().forEach(terminal::report);
    return results.shortfalls().isEmpty() ? Main.DONE : Main.CHECK_FAILED;
  }

  private Report report() {
    Form byName =
        Arrays.stream(Form.values())
            .filter(one -> output.file().toString().matches("(?is).*\\.(" + one.extensions + ")"))
            .findFirst()
            .orElse(Form.table);
    return Report.valueOf((form != null ? form : byName).name().toUpperCase(Locale.ROOT));
  }
}
