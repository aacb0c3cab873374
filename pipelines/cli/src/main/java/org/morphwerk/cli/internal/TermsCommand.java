package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.CheckSummary;
import org.morphwerk.terms.TermCandidate;
import org.morphwerk.terms.TermChecker;
import org.morphwerk.terms.TermExtractor;
import org.morphwerk.terms.TermReportFormat;
import org.morphwerk.terms.TranslationFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a translation against a glossary. */
@Command(
    name = "terms",
    description =
        "Find glossary terms in any inflection, and check that the translation has theirs.")
final class TermsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "XLIFF, TMX, PO, or a TSV of source and translation. Default: standard input.")
  private Path file = Path.of(Terminal.STANDARD);

  @Option(names = "--glossary", paramLabel = "G", description = "TBX, CSV, TSV, PO or xlsx.")
  private @Nullable Path glossaryFile;

  @Option(
      names = "--source-model",
      paramLabel = "M",
      description =
          "A model file, a Hunspell .dic or a bundled name. Default: the bundled model or the"
              + " installed dictionary for the language.")
  private @Nullable String sourceModel;

  @Option(names = "--target-model", paramLabel = "M", description = "Likewise for the translation.")
  private @Nullable String targetModel;

  @Option(
      names = "--source-language",
      paramLabel = "CODE",
      description = "Such as en or pt-BR. Default: as the files say, or else en.")
  private String sourceLanguage = "";

  @Option(
      names = "--target-language",
      paramLabel = "CODE",
      description = "Default: as the files say.")
  private String targetLanguage = "";

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "tsv, html or jsonl. Default: by the extension of -o, or else tsv.")
  private @Nullable String to;

  @Option(
      names = "--strict",
      description = "Exit with 1 if a translation has none of the target terms for a term.")
  private boolean strict;

  @Option(
      names = "--extract",
      description =
          "List the term candidates of FILE, which may be plain text too, to start a glossary"
              + " from.")
  private boolean extract;

  @Option(
      names = "--pipeline",
      paramLabel = "P.yaml",
      description = "What finds the noun phrases for --extract, as in 'analyze'. Default: en.")
  private @Nullable Path pipelineFile;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final TextOptions text = new TextOptions();

  TermsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (extract) {
      extract();
      return Main.DONE;
    }
    if (glossaryFile == null || pipelineFile != null) {
      throw SourceLocation.NOWHERE.error(
          pipelineFile != null
              ? "--pipeline goes with --extract"
              : "give a glossary with --glossary, or start one with --extract");
    }
    if (Terminal.isStandard(glossaryFile) && Terminal.isStandard(file)) {
      throw SourceLocation.NOWHERE.error(
          "the glossary and the translation cannot both be standard input");
    }
    CheckSummary summary = check(glossaryFile, format());
    terminal.report(SourceLocation.NOWHERE.note(summary.toString()));
    if (summary.segments() > 0 && summary.found() + summary.missing() == 0) {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              "no term of the glossary is in any source segment, so nothing was checked; are the"
                  + " files, or their columns, the wrong way round?"));
    }
    return strict && summary.missing() > 0 ? Main.CHECK_FAILED : Main.DONE;
  }

  private CheckSummary check(Path glossary, TermReportFormat format) {
    try (TranslationFile translation = open(text.source(terminal, file))) {
      TermChecker.Builder builder =
          TermChecker.builder(text.source(terminal, glossary))
              .languagesOf(translation)
              .environment(terminal.environment())
              .listener(terminal::report);
      Optional.ofNullable(sourceModel).map(this::load).ifPresent(builder::sourceModel);
      Optional.ofNullable(targetModel).map(this::load).ifPresent(builder::targetModel);
      TermChecker checker = builder.build();
      checker.installedModels().forEach(model -> terminal.protect(Path.of(model)));
      CheckSummary[] summary = new CheckSummary[1];
      terminal.writeText(
          output.file(), out -> summary[0] = checker.report(translation, format, out));
      return summary[0];
    }
  }

  private TranslationFile open(Source source) {
    return TranslationFile.open(source, sourceLanguage, targetLanguage, terminal::report);
  }

  private Analyzer load(String location) {
    Analyzer model = Models.load(location, Analyzer.class);
    terminal.protect(Path.of(location));
    return model;
  }

  private void extract() {
    if (glossaryFile != null || targetModel != null || strict || format() != TermReportFormat.TSV) {
      throw SourceLocation.NOWHERE.error(
          "--extract writes only TSV, and takes no --glossary, --target-model or --strict");
    }
    List<String> models = sourceModel == null ? List.of() : List.of(sourceModel);

    List<TermCandidate> candidates;
    try (Pipeline pipeline =
        PipelineChoice.of(pipelineFile, models, new UserDictionaries(), terminal).build()) {
      candidates = candidates(new TermExtractor(pipeline::analyze));
      pipeline.finish();
    }
    if (candidates.isEmpty()) {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              "no term candidates were found; they come from NP chunks, for which the pipeline"
                  + " needs a 'phrases' component or another chunker"));
    }
    terminal.writeText(output.file(), out -> TermExtractor.writeTsv(candidates, out));
  }

  private List<TermCandidate> candidates(TermExtractor extractor) {
    Source source = text.source(terminal, file);
    if (!TranslationFile.hasExtension(source)) {
      warnUnlessEnglish(TranslationFile.languageTag(sourceLanguage));
      return extractor.add(source).candidates();
    }
    try (TranslationFile segments = open(source)) {
      warnUnlessEnglish(segments.sourceLanguage());
      return extractor.add(segments).candidates();
    }
  }

  private void warnUnlessEnglish(String language) {
    if (pipelineFile == null && !language.matches("(en(-.*)?)?")) {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              "the source language is "
                  + language
                  + ", but the default pipeline is for English; give --pipeline"));
    }
  }

  private TermReportFormat format() {
    String name = output.file().toString();
    if (to == null) {
      return TextSource.hasExtension(name, "html?")
          ? TermReportFormat.HTML
          : TextSource.hasExtension(name, "jsonl") ? TermReportFormat.JSONL : TermReportFormat.TSV;
    }
    List<String> names =
        Stream.of(TermReportFormat.values())
            .map(format -> format.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!names.contains(to.toLowerCase(Locale.ROOT))) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", to, names));
    }
    return TermReportFormat.valueOf(to.toUpperCase(Locale.ROOT));
  }
}
