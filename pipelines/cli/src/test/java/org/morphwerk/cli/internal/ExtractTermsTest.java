package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractTermsTest {
  private static final String HEADER = "source\ttarget\tcount\tscore\tforms\n";
  private static final Path EXAMPLES = Run.ROOT.resolve("examples/phrases");

  @TempDir private Path folder;

  @Test
  void formsAreGroupedByLemmaAndRanked() {
    assertThat(
            table(
                english(),
                List.of(
                    "We bought two water pumps.", "The water pump is old.", "They sold a pump.")))
        .isEqualTo(
            HEADER
                + "water pump\t\t2\t2.00\twater pumps | water pump\n"
                + "pump\t\t3\t0.10\tpump | pumps\n"
                + "water\t\t2\t0.00\twater\n");
  }

  @Test
  void determinersPronounsNumbersAndUnitsStayOut() {
    assertThat(terms("She gave them her three other hammers, the owner's keys and a 10 mm bolt."))
        .containsExactlyInAnyOrder("hammer", "key", "bolt");
  }

  @Test
  void aNestedCandidateScoresOnceItIsInSeveralLongerOnes() {
    String one = "We replaced the water pump housing.";
    assertThat(table(english(), List.of(one, one))).contains("\nwater pump\t\t2\t0.00\t");
    assertThat(table(english(), List.of(one, "We replaced the water pump gasket.")))
        .contains("\nwater pump\t\t2\t1.00\t", "\npump gasket\t\t1\t0.00\t");
  }

  @Test
  void aTermRanksAboveItsDescription() {
    assertThat(terms("We bought a new water pump.")).startsWith("water pump", "new water pump");
  }

  @Test
  void onlyTheHeadLosesItsInflection() {
    assertThat(
            terms(
                "We saw the sales managers.",
                "We saw the lower arms.",
                "We saw the painted surfaces.",
                "We saw the field mice."))
        .contains("sales manager", "lower arm", "painted surface", "field mouse");
  }

  @Test
  void hyphenatedWordsStayWhole() {
    assertThat(terms("It has a left-handed thread.", "It has two O-rings and a 4-stroke engine."))
        .contains("left-handed thread", "O-ring", "4-stroke engine")
        .noneMatch(term -> term.matches("(handed|ring|stroke).*"));
  }

  @Test
  void headingsLoseTheirCapitalsAndNamesKeepThem() {
    assertThat(terms("Water Pumps", "FUEL TANKS", "We sent the ABS sensors to London."))
        .contains("water pump", "fuel tank", "ABS sensor", "London");
  }

  @Test
  void theLexiconCorrectsTheTagger() {
    assertThat(terms("Engine oil drain plug", "The antifreeze deteriorates"))
        .contains("engine oil drain plug", "antifreeze")
        .noneMatch(term -> term.contains("deteriorate"));
  }

  @Test
  void phrasesRunOverWrappedLinesButNotOverHeadingsOrSegments() {
    String start = "On the next day the two of us replaced the water";
    assertThat(terms(start + "\r\npump.")).contains("water pump");
    assertThat(terms(start, "pump.")).contains("water").doesNotContain("water pump");
    assertThat(terms("The water\nPump motors are old.")).doesNotContain("water pump");
  }

  @Test
  void everySegmentOfALongTextCountsOnce() {
    assertThat(table(english(), Collections.nCopies(1500, "We replaced the water pump.")))
        .startsWith(HEADER + "water pump\t\t1500\t1500.00\twater pump\n");
  }

  @Test
  void noCellIsAFormula() {
    assertThat(table(english(), List.of("The =SUM(A1) pump, the @home pump and the +x -y pump.")))
        .contains("\npump\t")
        .doesNotContainPattern("(?m)(^|\t)[-=+@\"]");
  }

  @Test
  void anAdjectiveThatAgreesIsShownAsTheTextHasIt() throws IOException {
    List<String> german = german(EXAMPLES.resolve("german.phrases"));
    assertThat(table(german, List.of("mit den kleinen Häusern")))
        .contains("\nkleinen Häusern\t\t1\t", "\nHaus\t\t1\t");
    assertThat(
            table(
                german,
                List.of("mit den kleinen Häusern", "mit den kleinen Häusern", "kleines Haus")))
        .contains("\nkleines Haus\t\t3\t1.50\tkleinen Häusern | kleines Haus\n");
  }

  @Test
  void aHeadMayComeFirst() throws IOException {
    Path grammar =
        Files.writeString(folder.resolve("x.phrases"), "level nouns {\nNP = head:NOUN NOUN\n}\n");
    assertThat(table(german(grammar), List.of("Häuser Kinder")))
        .startsWith(HEADER + "Haus Kinder\t\t1\t1.00\tHäuser Kinder\n");
  }

  @Test
  void aPipelineWithoutChunksGetsAWarning() {
    Run run = Run.withInput("The water pump.", "terms", "--extract", "--pipeline", "en-fast");
    assertThat(run.done()).isEqualTo(HEADER);
    assertThat(run.err()).contains("no term candidates", "'phrases'");
  }

  @Test
  void theTableGoesToAFile() {
    Path file = folder.resolve("terms.tsv");
    Run run = Run.withInput("\nThe pumps are old.", "terms", "--extract", "-o", file);
    assertThat(run.done() + run.err()).isEmpty();
    assertThat(file).hasContent(HEADER + "pump\t\t1\t0.10\tpumps\n");
  }

  @Test
  void halfOfTheBestHundredOfTheCarManualAreInItsGlossary() throws IOException {
    Path manual = Run.outsideData().resolve("translation/car-manual");
    Set<String> glossary =
        firstColumn(manual.resolve("glossary.en-de.tsv")).stream()
            .map(ExtractTermsTest::plain)
            .collect(Collectors.toSet());
    List<String> terms = terms(firstColumn(manual.resolve("en-de.tsv")).toArray(String[]::new));
    assertThat(terms.subList(0, 100))
        .filteredOn(term -> glossary.contains(plain(term)))
        .hasSizeGreaterThanOrEqualTo(50);
  }

  private static String plain(String term) {
    return term.toLowerCase(Locale.ROOT).replace('-', ' ');
  }

  private static List<String> firstColumn(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> line.split("\t", -1)[0]).toList();
  }

  private static List<String> english() {
    return List.of();
  }

  /** Returns the options for a pipeline with the German example and a phrase grammar. */
  private List<String> german(Path grammar) throws IOException {
    Path words = folder.resolve("words.mwm");
    Path phrases = folder.resolve("phrases.mwm");
    Run.of("compile", EXAMPLES.resolve("german.infl"), EXAMPLES.resolve("german.tsv"), "-o", words)
        .done();
    Run.of("compile", EXAMPLES.resolve("german.infl"), grammar, "-o", phrases).done();
    Path pipeline =
        Files.writeString(
            folder.resolve("german.yaml"),
            """
            language: de
            components:
              - tokenizer
              - inflection: { modelLocation: words.mwm }
              - phrases: { modelLocation: phrases.mwm }
            """);
    return List.of("--pipeline", pipeline.toString());
  }

  private List<String> terms(String... texts) {
    return table(english(), List.of(texts))
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1)[0])
        .toList();
  }

  private static String table(List<String> options, List<String> texts) {
    Object[] arguments = Stream.concat(Stream.of("terms", "--extract"), options.stream()).toArray();
    return Run.withInput(String.join("\n\n", texts), arguments).done();
  }
}
