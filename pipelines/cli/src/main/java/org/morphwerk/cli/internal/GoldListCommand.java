package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.internal.catalog.Catalog;
import org.morphwerk.evaluation.internal.catalog.PublicSet;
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
    Catalog catalog = options.catalog(terminal);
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

  private static String table(Catalog catalog, Optional<Path> folder) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("name", "get", "here", "licence", "about")));
    for (PublicSet set : catalog.sets().values()) {
      rows.add(
          List.of(
              set.name(),
              set.origin() == null ? "by hand" : "fetch",
              folder.map(one -> state(set, one)).orElse("?"),
              set.licence(),
              set.about()));
    }
    return Columns.align(rows, "", column -> false);
  }

  private static String state(PublicSet set, Path folder) {
    Set<PublicSet.State> states =
        set.files().stream().map(file -> file.state(folder)).collect(Collectors.toSet());
    return states.size() > 1 && !states.contains(PublicSet.State.DIFFERENT)
        ? "in part"
        : Collections.max(states).label();
  }

  private static String entry(PublicSet set, Optional<Path> folder) {
    List<List<String>> facts =
        List.of(
            List.of("source", set.source()),
            List.of("credit", set.credit()),
            List.of("licence", set.licence()),
            List.of("format", set.format()),
            List.of(
                "get", set.origin() == null ? set.byHand() : "morphwerk gold fetch " + set.name()));
    return set.name()
        + ": "
        + set.about()
        + "\n"
        + Columns.align(facts, "  ", column -> false)
        + GoldOptions.files(set, folder);
  }
}
