package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Models;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Explainer;
import org.morphwerk.core.internal.model.ModelLocation;
import org.morphwerk.core.internal.text.Spaces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a model came to its result. */
@Command(
    name = "explain",
    description = "Show why a word got its result, or why it did not get another.")
final class ExplainCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "WORD", description = "Default: a word a line from standard input.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "A model file or a bundled name. Default: en.")
  private String model = "en";

  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--reading",
      paramLabel = "R",
      description = "The reading that you expect, to learn what blocks it.")
  private @Nullable String reading;

  @Mixin private final TextOptions text = new TextOptions();

  @Mixin private final UserDictionaries dictionaries = new UserDictionaries();

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.protect(Path.of(model));
    Explainer explainer = dictionaries.load(model, Explainer.class, terminal, text);
    // A bundled language may have a segmenter beside its lexicon.
    Explainer segmenter =
        ModelLocation.isBundled(model, Segmenter.class)
                && !(explainer instanceof Segmenter)
                && Models.load(model, Segmenter.class) instanceof Explainer second
            ? second
            : null;
    List<String> given =
        words.isEmpty() || words.equals(List.of(Terminal.STANDARD))
            ? Spaces.split(text.source(terminal, Path.of(Terminal.STANDARD)).read())
            : words;
    terminal.writeText(
        output.file(),
        out ->
            out.write(
                given.stream()
                    .map(
                        word ->
                            reading == null
                                ? explainer.explain(word)
                                    + (segmenter == null
                                        ? ""
                                        : "\nThe segmenter, which needs no lexicon:\n"
                                            + segmenter.explain(word))
                                : explainer.explain(word, reading))
                    .collect(Collectors.joining("\n"))));
  }
}
