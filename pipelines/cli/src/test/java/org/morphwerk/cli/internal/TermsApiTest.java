package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.morphwerk.core.Source;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.terms.CheckSummary;
import org.morphwerk.terms.Finding;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.TermCandidate;
import org.morphwerk.terms.TermChecker;
import org.morphwerk.terms.TermExtractor;
import org.morphwerk.terms.TermMatch;
import org.morphwerk.terms.TermReportFormat;
import org.morphwerk.terms.TranslationFile;

class TermsApiTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples/terms");

  @Test
  void onePairIsChecked() {
    Source glossary = Source.of("glossary.tsv", "en\tde\nbrake\tBremse\ndrum\tTrommel\n");
    TermChecker checker = TermChecker.builder(glossary).languages("en", "de").build();
    List<Finding> findings = checker.check("Check the brakes and the drum.", "Bremse prüfen.");

    assertThat(findings)
        .containsExactly(
            new Finding(
                "brake",
                List.of(new TermMatch(10, 16, false)),
                List.of(new Finding.Target("Bremse", List.of(new TermMatch(0, 6, false))))),
            new Finding(
                "drum",
                List.of(new TermMatch(25, 29, false)),
                List.of(new Finding.Target("Trommel", List.of()))));
    assertThat(findings).extracting(Finding::found).containsExactly(true, false);
    assertThat(checker.installedModels()).startsWith("en");
  }

  @Test
  void theLanguagesChooseTheDirection() {
    Source glossary = Source.of("glossary.tsv", "en\tde\nbrake\tBremse\n");
    TermChecker checker = TermChecker.builder(glossary).languages("German", "en").build();
    assertThat(checker.check("Bremse", "brakes")).extracting(Finding::found).containsExactly(true);
  }

  @ParameterizedTest
  @EnumSource(TermReportFormat.class)
  void aReportIsThatOfTheCommand(TermReportFormat format) throws IOException {
    Path manual = EXAMPLES.resolve("manual.xlf");
    Source glossary = Source.of(EXAMPLES.resolve("glossary.tbx"));
    StringWriter out = new StringWriter();

    try (TranslationFile file = TranslationFile.open(Source.of(manual))) {
      TermChecker checker = TermChecker.builder(glossary).languagesOf(file).build();
      CheckSummary summary = checker.report(file, format, out);

      Run run = Run.of("terms", manual, "--glossary", glossary.name(), "--to", format);
      assertThat(out).hasToString(run.done());
      assertThat(run.err()).contains(summary.toString());
      assertThat(summary.found()).isPositive();
      assertThat(file).isEmpty();
    }
  }

  @Test
  void termsAreExtracted() throws IOException {
    String text = "We bought two water pumps. The water pump is old.";
    try (Pipeline pipeline = Pipeline.english()) {
      List<TermCandidate> candidates = new TermExtractor(pipeline::analyze).add(text).candidates();

      assertThat(candidates.get(0))
          .isEqualTo(new TermCandidate("water pump", 2, 2, List.of("water pumps", "water pump")));
      StringWriter out = new StringWriter();
      TermExtractor.writeTsv(candidates, out);
      assertThat(out).hasToString(Run.withInput(text, "terms", "--extract").done());
    }
  }

  @Test
  void aFileGivesItsLanguagesAndSegments() {
    try (TranslationFile file = TranslationFile.open(Source.of("a.en-lv.tsv", "one\tviens\n"))) {
      assertThat(file.sourceLanguage() + " " + file.targetLanguage()).isEqualTo("en lv");
      assertThat(file.iterator())
          .toIterable()
          .containsExactly(new Segment("1", 1, "", "one", "viens"));
    }
  }
}
