package org.morphwerk.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.pipelines.internal.CasDocuments;
import org.morphwerk.pipelines.internal.Pipeline;
import org.morphwerk.pipelines.internal.PipelineFile;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermCandidate;
import org.morphwerk.terms.TermExtractor;
import org.morphwerk.terms.TranslationFile;
import org.morphwerk.terms.internal.check.Finding;
import org.morphwerk.terms.internal.check.TermCheck;
import org.morphwerk.terms.internal.files.Input;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.InstalledModels;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.language.Languages;
import org.morphwerk.terms.internal.report.Tally;
import org.morphwerk.terms.internal.report.TermReport;
import org.morphwerk.terms.internal.segments.SegmentReader;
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
    String format = format();
    Tally tally = new Tally();
    try (Input input = Input.open(text.source(terminal, file))) {
      SegmentReader segments = SegmentReader.of(input, languages());
      Glossary glossary = glossary(glossaryFile, segments.languages());
      LanguagePair languages =
          segments.languages().or(glossary.languages()).or(new LanguagePair("en", ""));
      TermCheck check =
          new TermCheck(
              glossary,
              model("source", sourceModel, languages.source()),
              model("target", targetModel, languages.target()));
      String title = new File(input.name()).getName();
      terminal.writeText(
          output.file(),
          out -> write(segments, check, TermReport.start(format, title, languages, out), tally));
    }
    terminal.report(SourceLocation.NOWHERE.note(tally.toString()));
    if (tally.hasNoTerms()) {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              "no term of the glossary is in any source segment, so nothing was checked; are the"
                  + " files, or their columns, the wrong way round?"));
    }
    return strict && tally.missing() > 0 ? Main.CHECK_FAILED : Main.DONE;
  }

  private LanguagePair languages() {
    return new LanguagePair(Languages.given(sourceLanguage), Languages.given(targetLanguage));
  }

  private void extract() {
    if (glossaryFile != null || targetModel != null || strict || !format().equals("tsv")) {
      throw SourceLocation.NOWHERE.error(
          "--extract writes only TSV, and takes no --glossary, --target-model or --strict");
    }
    List<String> models = sourceModel == null ? List.of() : List.of(sourceModel);
    PipelineFile description =
        PipelineChoice.of(pipelineFile, models, new UserDictionaries(), terminal);
    List<TermCandidate> candidates;
    try (Pipeline pipeline = description.start()) {
      candidates =
          candidates(
              new TermExtractor(batch -> CasDocuments.of(pipeline.analyze("the text", batch))));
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
      warnUnlessEnglish(languages().source());
      return extractor.add(source).candidates();
    }
    try (TranslationFile segments =
        TranslationFile.open(source, sourceLanguage, targetLanguage, terminal::report)) {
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

  private String format() {
    if (to == null) {
      String name = output.file().toString();
      return TextSource.hasExtension(name, "html?")
          ? "html"
          : TextSource.hasExtension(name, "jsonl") ? "jsonl" : "tsv";
    }
    String format = to.toLowerCase(Locale.ROOT);
    if (!TermReport.FORMATS.contains(format)) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("output format", to, TermReport.FORMATS));
    }
    return format;
  }

  private Glossary glossary(Path path, LanguagePair languages) {
    Glossary glossary = Glossary.read(text.source(terminal, path), languages);
    List<String> bare =
        glossary.entries().stream()
            .filter(entry -> entry.targets().isEmpty())
            .map(Glossary.Entry::source)
            .toList();
    if (bare.size() == glossary.entries().size()) {
      throw SourceLocation.of(path)
          .error(
              "no term of this glossary has a translation; fill in its target column. A table needs"
                  + " two columns, parted by tabs, commas or semicolons");
    }
    if (!bare.isEmpty()) {
      terminal.report(
          SourceLocation.of(path)
              .note(
                  "terms left out, as they have no translation to use: %s, such as '%s'"
                      .formatted(bare.size(), bare.get(0))));
    }
    return glossary;
  }

  private @Nullable Analyzer model(String side, @Nullable String given, String language) {
    String location = given != null ? given : installed(side, language);
    if (location == null) {
      return null;
    }
    Analyzer analyzer = Models.load(location, Analyzer.class);
    terminal.protect(Path.of(location));
    return analyzer;
  }

  private @Nullable String installed(String side, String language) {
    Optional<String> found = InstalledModels.of(terminal.environment()).find(language);
    if (found.isPresent()) {
      String kind = found.get().endsWith(".dic") ? "dictionary" : "bundled model";
      terminal.report(
          SourceLocation.NOWHERE.note(
              "the %s language is %s; using the %s %s"
                  .formatted(side, language, kind, found.get())));
    } else {
      terminal.report(
          SourceLocation.NOWHERE.warning(
              language.isEmpty()
                  ? "the %1$s language is not known, so its terms are matched cautiously; give --%1$s-language or --%1$s-model"
                      .formatted(side)
                  : "no model or Hunspell dictionary was found for %s, so %s terms are matched cautiously; install one, set DICPATH or give --%2$s-model"
                      .formatted(language, side)));
    }
    return found.orElse(null);
  }

  private static void write(SegmentReader segments, TermCheck check, TermReport report, Tally tally)
      throws IOException {
    for (Segment segment = segments.next(); segment != null; segment = segments.next()) {
      List<Finding> findings = check.check(segment);
      tally.add(segment, findings);
      if (!findings.isEmpty()) {
        report.add(segment, findings);
      }
    }
    report.finish(tally);
  }
}
