package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Models;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.support.text.Spaces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how a model came to its result. */
@Command(
    name = "explain",
    description = "Show why a word or a sentence got its result, or why it did not get another.")
final class ExplainCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "WORD|SENTENCE",
      description = "A sentence goes in quotes. Default: one a line from standard input.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "M",
      description =
          "A model file or a bundled name; for sentences several, as in 'analyze'."
              + " Default: en.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--pipeline",
      paramLabel = "P.yaml",
      description = "What tags or parses a sentence, as in 'analyze'.")
  private @Nullable Path pipelineFile;

  @Mixin private final OutputOption output = new OutputOption();

  @Option(
      names = "--reading",
      paramLabel = "R",
      description = "The reading that you expect, to learn what blocks it.")
  private @Nullable String reading;

  @Mixin private final TextOptions text = new TextOptions();

  @Mixin private final UserDictionaries dictionaries = new UserDictionaries();
  @Mixin private final RuleSwitches switches = new RuleSwitches();

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    models.forEach(model -> terminal.protect(Path.of(model)));
    List<String> given =
        words.isEmpty() || words.equals(List.of(Terminal.STANDARD))
            ? text.source(terminal, Path.of(Terminal.STANDARD))
                .read()
                .lines()
                .map(Spaces::strip)
                .filter(line -> !line.isEmpty())
                .toList()
            : words;
    boolean parser = hasRole(PhraseParser.class) || (reading == null && hasRole(Tagger.class));
    boolean english =
        (models.isEmpty() || models.contains("en"))
            && reading == null
            && given.stream().anyMatch(line -> Spaces.split(line).size() > 1);
    List<String> explained = parser || english ? sentences(given) : words(given);
    terminal.writeText(output.file(), out -> out.write(String.join("\n", explained)));
  }

  private boolean hasRole(Class<?> role) {
    return models.stream()
        .map(model -> ModelLocation.of(model, Analyzer.class))
        .anyMatch(model -> model.canReopen() && ModelKinds.of(model).roles().contains(role));
  }

  private List<String> sentences(List<String> given) {
    if (reading != null) {
      throw SourceLocation.NOWHERE.error(
          "--reading is for words, and these models are for sentences");
    }
    try (Pipeline pipeline =
        PipelineChoice.of(pipelineFile, models, dictionaries, terminal).build()) {
      return given.stream().flatMap(line -> pipeline.explain(line).stream()).toList();
    }
  }

  private List<String> words(List<String> given) {
    if (models.size() > 1 || pipelineFile != null) {
      throw SourceLocation.NOWHERE.error(
          "a word is explained by one model; several, or a pipeline, are for a sentence and its"
              + " phrase patterns");
    }
    String model = models.isEmpty() ? "en" : models.get(0);
    Explainer explainer =
        switches.apply(dictionaries.load(model, Explainer.class, terminal, text), Explainer.class);
    // A bundled language may have a segmenter beside its lexicon.
    Explainer segmenter =
        ModelLocation.isBundled(model, Segmenter.class)
                && !(explainer instanceof Segmenter)
                && Models.load(model, Segmenter.class) instanceof Explainer second
            ? second
            : null;
    return given.stream()
        .map(
            word ->
                reading == null
                    ? explainer.explain(word)
                        + (segmenter == null
                            ? ""
                            : "\nThe segmenter, which needs no lexicon:\n"
                                + segmenter.explain(word))
                    : explainer.explain(word, reading))
        .toList();
  }
}
