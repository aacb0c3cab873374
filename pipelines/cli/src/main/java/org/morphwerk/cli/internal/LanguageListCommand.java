package org.morphwerk.cli.internal;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.morphwerk.evaluation.Treebank;
import org.morphwerk.support.text.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows the languages that can be added, and those that have been. */
@Command(name = "list", description = "List the languages that can be added, and which have been.")
final class LanguageListCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final TreebankOptions options = new TreebankOptions();

  LanguageListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("code", "treebank", "licence", "model"));
    for (Treebank treebank : options.treebanks(terminal)) {
      rows.add(
          List.of(
              treebank.language(),
              treebank.repository().replaceFirst(".*/", ""),
              treebank.licence(),
              Files.isRegularFile(treebank.modelFile()) ? treebank.modelFile().toString() : "-"));
    }
    terminal.writeText(null, out -> out.write(Columns.align(rows, "", column -> false)));
  }
}
