package org.morphwerk.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.GoldCatalog;
import org.morphwerk.evaluation.GoldSet;
import org.morphwerk.support.text.Columns;
import picocli.CommandLine.Option;

/** The options of the commands on public data sets: which catalogue, and which data folder. */
final class GoldOptions {
  static final String VARIABLE = "MORPHWERK_DATA";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder. Default: the variable " + VARIABLE + ".")
  private @Nullable Path folder;

  @Option(
      names = "--catalog",
      paramLabel = "FILE",
      description = "Another catalogue than the bundled one.")
  private @Nullable Path catalog;

  GoldCatalog catalog(Terminal terminal) {
    return catalog == null
        ? GoldCatalog.bundled()
        : GoldCatalog.read(terminal.source(catalog, null));
  }

  Optional<Path> folder(Terminal terminal) {
    String named = terminal.environment().getOrDefault(VARIABLE, "");
    Optional<Path> found =
        Optional.ofNullable(folder == null && !named.isEmpty() ? Path.of(named) : folder);
    if (found.filter(Files::isRegularFile).isPresent()) {
      throw SourceLocation.of(found.get()).error("the data need a folder, and this is a file");
    }
    return found;
  }

  /** Returns a line for each file of a set: where it belongs, and whether it is there. */
  static String files(GoldSet set, Optional<Path> folder) {
    List<List<String>> rows = new ArrayList<>();
    for (GoldSet.Member file : set.files()) {
      rows.add(
          List.of(
              folder
                  .map(one -> one.resolve(file.path()).toString())
                  .orElse("$" + VARIABLE + "/" + file.path()),
              folder.map(one -> file.state(one).label()).orElse(""),
              "sha256 " + file.sha256()));
    }
    return Columns.align(rows, "  ", column -> false);
  }
}
