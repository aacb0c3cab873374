package org.morphwerk.terms;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.languages.InstalledModels;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.match.TermFinder;
import org.morphwerk.terms.internal.report.TermReport;

/**
 * Checks that translations use the terms of a glossary, in any inflection, as the command {@code
 * terms} does. Threads may share a checker.
 *
 * <pre>{@code
 * TermChecker checker = TermChecker.builder(Source.of(glossary)).languages("en", "de").build();
 * List<Finding> findings = checker.check("Check the brakes.", "Bremsen prüfen.");
 * }</pre>
 */
public final class TermChecker {
  private final LanguagePair languages;
  private final List<Glossary.Entry> entries;
  private final List<String> installedModels = new ArrayList<>();

  /** For each entry, the numbers of its target terms. */
  private final int[][] targetsOf;

  private final TermFinder sources;
  private final TermFinder targets;

  private TermChecker(Builder options) {
    Glossary glossary =
        Glossary.read(TextSource.of(options.glossary, options.listener), options.languages);
    entries = translatedEntries(glossary, options);
    languages = options.languages.or(glossary.languages()).or(new LanguagePair("en", ""));
    Numbering<String> numbers = new Numbering<>();
    targetsOf =
        entries.stream()
            .map(entry -> entry.targets().stream().mapToInt(numbers::of).toArray())
            .toArray(int[][]::new);
    Analyzer source =
        options.sourceModel != null
            ? options.sourceModel
            : installed("source", languages.source(), options, installedModels);
    Analyzer target =
        options.targetModel != null
            ? options.targetModel
            : installed("target", languages.target(), options, installedModels);
    sources = new TermFinder(source, entries.stream().map(Glossary.Entry::source).toList());
    targets = new TermFinder(target, numbers.values());
  }

  private static List<Glossary.Entry> translatedEntries(Glossary glossary, Builder options) {
    SourceLocation file = SourceLocation.of(options.glossary.name());
    List<Glossary.Entry> bare =
        glossary.entries().stream().filter(entry -> entry.targets().isEmpty()).toList();
    if (bare.size() == glossary.entries().size()) {
      throw file.error(
          "no term of this glossary has a translation; fill in its target column. A table needs two"
              + " columns, separated by tabs, commas or semicolons");
    }
    if (!bare.isEmpty()) {
      options.listener.accept(
          file.note(
              "terms left out, as they have no translation to use: %s, such as '%s'"
                  .formatted(bare.size(), bare.get(0).source())));
    }
    return glossary.entries().stream().filter(entry -> !entry.targets().isEmpty()).toList();
  }

  private static @Nullable Analyzer installed(
      String side, String language, Builder options, List<String> used) {
    String found = InstalledModels.of(options.environment).find(language).orElse(null);
    if (found == null) {
      String message =
          language.isEmpty()
              ? "the %1$s language is not known, so its terms are matched cautiously; give --%1$s-language or --%1$s-model"
                  .formatted(side)
              : "no model or Hunspell dictionary was found for %s, so %s terms are matched cautiously; install one, set DICPATH or give --%2$s-model"
                  .formatted(language, side);
      options.listener.accept(SourceLocation.NOWHERE.warning(message));
      return null;
    }
    String kind =
        ModelLocation.isName(found)
            ? "bundled model"
            : found.endsWith(".dic") ? "dictionary" : "model";
    options.listener.accept(
        SourceLocation.NOWHERE.note(
            "the %s language is %s; using the %s %s".formatted(side, language, kind, found)));
    used.add(found);
    return Models.load(found, Analyzer.class);
  }

  /** Starts a checker for a glossary in TBX, CSV, TSV, xlsx, PO, TMX or XLIFF. */
  public static Builder builder(Source glossary) {
    return new Builder(requireNonNull(glossary));
  }

  /** Returns the locations of the models that it chose by language, because none was given. */
  public List<String> installedModels() {
    return List.copyOf(installedModels);
  }

  /**
   * Returns the terms of a source text, each once and in order, with what the translation has for
   * them.
   */
  public List<Finding> check(String source, String translation) {
    Map<Integer, List<TermMatch>> terms = sources.find(source);
    if (terms.isEmpty()) {
      return List.of();
    }
    int[] wanted =
        terms.keySet().stream()
            .flatMapToInt(term -> Arrays.stream(targetsOf[term]))
            .distinct()
            .toArray();
    Map<Integer, List<TermMatch>> translated = targets.check(translation, wanted);
    return terms.entrySet().stream()
        .map(term -> finding(term.getKey(), term.getValue(), translated))
        .toList();
  }

  private Finding finding(
      int term, List<TermMatch> matches, Map<Integer, List<TermMatch>> translated) {
    Glossary.Entry entry = entries.get(term);
    List<Finding.Target> outcomes = new ArrayList<>();
    for (int i = 0; i < targetsOf[term].length; i++) {
      outcomes.add(
          new Finding.Target(
              entry.targets().get(i), translated.getOrDefault(targetsOf[term][i], List.of())));
    }
    return new Finding(entry.source(), matches, outcomes);
  }

  /**
   * Checks the remaining segments of a file, and writes a report on those that have terms. The
   * writer stays open.
   *
   * @throws InputException if the file is malformed
   */
  public CheckSummary report(TranslationFile file, TermReportFormat format, Writer out)
      throws IOException {
    TermReport report = TermReport.start(format, new File(file.name()).getName(), languages, out);
    CheckSummary summary = new CheckSummary(0, 0, 0, 0, 0);
    for (Segment segment : file) {
      List<Finding> findings = check(segment.source(), segment.target());
      summary = summary.plus(segment, findings);
      if (!findings.isEmpty()) {
        report.add(segment, findings);
      }
    }
    report.finish(summary);
    return summary;
  }

  /** Collects the options of a checker, all of which may be left out. */
  public static final class Builder {
    private final Source glossary;
    private LanguagePair languages = LanguagePair.UNKNOWN;
    private @Nullable Analyzer sourceModel;
    private @Nullable Analyzer targetModel;
    private Map<String, String> environment = System.getenv();
    private Consumer<Diagnostic> listener = Messages::log;

    private Builder(Source glossary) {
      this.glossary = glossary;
    }

    /**
     * Sets the languages, each by a code such as {@code pt-BR} or a name. One that is empty is
     * taken from the glossary; the source language is English if nothing names it.
     */
    public Builder languages(String source, String target) {
      languages = LanguagePair.given(source, target);
      return this;
    }

    /** Sets the languages to those of a file that is to be checked. */
    public Builder languagesOf(TranslationFile file) {
      languages = file.languages();
      return this;
    }

    /**
     * Sets the model for source texts. Default: the language's bundled model or installed
     * dictionary.
     */
    public Builder sourceModel(Analyzer model) {
      sourceModel = requireNonNull(model);
      return this;
    }

    /** Sets the model for translations, which has the same default. */
    public Builder targetModel(Analyzer model) {
      targetModel = requireNonNull(model);
      return this;
    }

    /** Sets the variables, {@code DICPATH} and {@code HOME}, by which dictionaries are found. */
    public Builder environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /** Sends notes and warnings to a listener, in place of the system logger. */
    public Builder listener(Consumer<Diagnostic> value) {
      listener = requireNonNull(value);
      return this;
    }

    /**
     * Reads the glossary and loads the models.
     *
     * @throws InputException if the glossary is malformed, lacks a language or has no translations
     */
    public TermChecker build() {
      return new TermChecker(this);
    }
  }
}
