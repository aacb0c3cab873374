package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.evaluation.Treebank;
import picocli.CommandLine.Option;

/** The option of the commands on languages that says which treebanks there are. */
final class TreebankOptions {
  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Another table of treebanks than the bundled one.")
  private @Nullable Path catalog;

  List<Treebank> treebanks(Terminal terminal) {
    return catalog == null ? Treebank.bundled() : Treebank.read(terminal.source(catalog, null));
  }
}
