package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.evaluation.GoldFetcher;
import org.morphwerk.evaluation.LanguageInstaller;
import org.morphwerk.evaluation.Scores;
import org.morphwerk.evaluation.Treebank;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Learns a language's tagger from a public treebank. */
@Command(
    name = "add",
    description =
        "Download a language's treebank, train a tagger, score it, and keep it for '--model CODE'.")
final class LanguageAddCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "CODE", description = "Such as de, as 'language list' has it.")
  private String code;

  @Option(
      names = "--model",
      paramLabel = "ANALYSER",
      description =
          "An analyser to consult. May be repeated. Default: the installed Hunspell dictionary.")
  private List<String> analysers = new ArrayList<>();

  @Option(names = "--no-dictionary", description = "Do not look for an installed dictionary.")
  private boolean noDictionary;

  @Option(
      names = "--jar",
      converter = FileName.class,
      paramLabel = "FILE",
      description = "Also write the model as a jar, which has it found on a class path.")
  private @Nullable Path jar;

  @Option(
      names = "--mirror",
      paramLabel = "URL",
      description = "A server with the files at URL/owner/name/commit/path. Default: GitHub.")
  private String server = GoldFetcher.GITHUB;

  @Mixin private final TreebankOptions options = new TreebankOptions();

  LanguageAddCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Treebank treebank = Treebank.find(options.treebanks(terminal), code);
    LanguageInstaller installer =
        new LanguageInstaller()
            .mirror(server)
            .environment(terminal.environment())
            .listener(terminal::report)
            .progress(terminal.longProgress());
    if (noDictionary || !analysers.isEmpty()) {
      installer.analyzers(analysers);
    }
    print(
        "Treebank: %s, by its contributors\nLicence: %s%s\n"
            .formatted(
                treebank.repository(),
                treebank.licence(),
                treebank.licence().contains("-NC") ? ", which forbids commercial use" : ""));
    Scores scores = installer.add(treebank);
    String name = treebank.modelName();
    print(
        "\nFrom the raw text of its development set:\n%s\nKept as %s; use it with --model %s%s\n"
            .formatted(
                ScoreTable.of(scores),
                treebank.modelFile(),
                name,
                name.equals(treebank.language())
                    ? ""
                    : ", since " + treebank.language() + " is the bundled model"));
    if (jar != null) {
      terminal.write(jar, out -> LanguageInstaller.writeJar(treebank, out));
    }
  }

  private void print(String text) {
    terminal.writeText(null, out -> out.write(text));
  }
}
