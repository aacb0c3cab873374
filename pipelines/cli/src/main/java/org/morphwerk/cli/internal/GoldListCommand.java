package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.GoldCatalog;
import org.morphwerk.evaluation.GoldSet;
import org.morphwerk.support.text.Columns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows the catalogue, and checks the data folder against it. */
@Command(name = "list", description = "List the public sets, and check those in the data folder.")
final class GoldListCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "NAME",
      description = "Show all about these: source, credit, licence, format and files.")
  private List<String> names = new ArrayList<>();

  @Mixin private final GoldOptions options = new GoldOptions();

  GoldListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    GoldCatalog catalog = options.catalog(terminal);
    Optional<Path> folder = options.folder(terminal);
    String text =
        names.isEmpty()
            ? table(catalog, folder)
            : names.stream()
                .map(name -> entry(catalog.named(name), folder))
                .collect(Collectors.joining("\n"));
    terminal.writeText(null, out -> out.write(text));
    if (folder.isEmpty()) {
      terminal.report(
          SourceLocation.NOWHERE.note(
              "to see which sets are here, set " + GoldOptions.VARIABLE + " or give --data"));
    }
  }

  private static String table(GoldCatalog catalog, Optional<Path> folder) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("name", "get", "here", "licence", "about")));
    for (GoldSet set : catalog.sets()) {
      rows.add(
          List.of(
              set.name(),
              !set.canBeFetched() ? "by hand" : "fetch",
              folder.map(one -> set.state(one).label()).orElse("?"),
              set.licence(),
              set.about()));
    }
    return Columns.align(rows, "", column -> false);
  }

  private static String entry(GoldSet set, Optional<Path> folder) {
    List<List<String>> facts =
        List.of(
            List.of("source", set.source()),
            List.of("credit", set.credit()),
            List.of("licence", set.licence()),
            List.of("format", set.format()),
            List.of(
                "get", !set.canBeFetched() ? set.byHand() : "morphwerk gold fetch " + set.name()));
    return set.name()
        + ": "
        + set.about()
        + "\n"
        + Columns.align(facts, "  ", column -> false)
        + GoldOptions.files(set, folder);
  }
}
