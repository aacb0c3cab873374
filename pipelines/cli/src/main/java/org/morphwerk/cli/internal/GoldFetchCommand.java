package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.evaluation.GoldCatalog;
import org.morphwerk.evaluation.GoldFetcher;
import org.morphwerk.evaluation.GoldSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Brings public sets into the data folder. */
@Command(
    name = "fetch",
    description =
        "Download openly licensed sets from their pinned commits, and check them. For the others,"
            + " say where to put the files.")
final class GoldFetchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "1..*", paramLabel = "NAME", description = "As 'gold list' has it.")
  private List<String> names = new ArrayList<>();

  @Mixin private final GoldOptions options = new GoldOptions();

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "A server with the files at URL/owner/name/commit/path. Default: GitHub.")
  private String server = GoldFetcher.GITHUB;

  GoldFetchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    GoldCatalog catalog = options.catalog(terminal);
    List<GoldSet> sets = names.stream().distinct().map(catalog::named).toList();
    Optional<Path> folder = options.folder(terminal);
    if (folder.isEmpty() && sets.stream().anyMatch(GoldSet::canBeFetched)) {
      throw SourceLocation.NOWHERE.error(
          "there is no data folder; set " + GoldOptions.VARIABLE + " or give --data");
    }
    GoldFetcher fetcher = new GoldFetcher(server, terminal.progress());
    boolean complete = true;
    for (GoldSet set : sets) {
      int fetched = set.canBeFetched() ? fetcher.fetch(set, folder.orElseThrow()).size() : 0;
      boolean here = folder.isPresent() && set.state(folder.get()) == GoldSet.State.OK;
      complete &= here;
      String text =
          set.name()
              + (here
                  ? (fetched > 0 ? ": fetched" : ": here already") + ", and checked."
                  : " cannot be fetched. " + set.byHand())
              + "\nSource: "
              + set.source()
              + "\nCredit: "
              + set.credit()
              + "\nLicence: "
              + set.licence()
              + (here ? "\n" : "\nPut the files here:\n")
              + GoldOptions.files(set, folder);
      terminal.writeText(null, out -> out.write(text));
    }
    return complete ? Main.DONE : Main.CHECK_FAILED;
  }
}
