package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.Models;
import org.morphwerk.core.Reading;

class SyriacTest {
  private static final Path SOURCES =
      Run.ROOT.resolve("components/languages/syc/src/main/resources/org/morphwerk/languages/syc");
  private static final Analyzer LATIN = Models.bundled("syc-latin");
  private static final Analyzer SCRIPT = Models.bundled("syc");

  private static List<String> answers(
      String command, String model, String input, String... options) {
    Object[] arguments =
        Stream.concat(Stream.of(command, "--model", model), Stream.of(options)).toArray();
    return Run.withInput(input, arguments).done().lines().map(line -> line.split("\t")[1]).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "ktab, Peal",
    "katteb, Pael",
    "katbeh, Peal",
    "wkatbeh, Peal",
    "ʔetkteb, Ethpeel",
    "netkatbun, Ethpeel",
    "ketbat, Peal",
    "ktabteh, Peal",
    "wadketbet, Peal",
    "nektub, Peal",
    "ktub, Peal",
    "kātbin, Peal",
    "ktibā, Peal",
    "lmektab, Peal",
    "ʔekatteb, Pael",
    "mkattābu, Pael",
    "ʔetkattab, Ethpaal",
    "ʔakteb, Aphel",
    "maktbān, Aphel",
    "nettaktab, Ettaphal",
    "ʔeštmaʕ, Ethpeel",
    "ʔezdabban, Ethpaal",
    "šaddar, Pael",
    "deḥlat, Peal",
    "neʕbed, Peal",
    "qaṭlāyhy, Peal",
    "qṭuliny, Peal",
    "qṭalunāny, Peal",
    "teqṭulāyhy, Peal",
    "qṭaltunāk, -",
    "ʔeqṭlany, -",
    "nqablun, -",
    "katab, -",
    "ktteb, -",
    "ktbeh, -",
    "ʔetkatbun, -",
    "netkatb, -",
    "ktbun, -",
    "mkattāb, -",
    "nektab, -",
    "šadder, -",
    "ʔetšmaʕ, -"
  })
  void formsAreAnalysedAndGeneratedOrRefused(String word, String measure) {
    List<Reading> readings = LATIN.analyze(word);
    assertThat(readings.isEmpty() ? Set.of("-") : readings.get(0).features().values("Measure"))
        .containsExactly(measure);
    readings.forEach(
        reading -> assertThat(((Generator) LATIN).generate(reading.notation())).contains(word));
    assertThat(answers("lookup", "syc-latin", word, "--interpret"))
        .isEqualTo(answers("lookup", "syc-latin", word));
  }

  @Test
  void thePapersTreesAreInTheJson() throws IOException {
    JsonNode tokens =
        new ObjectMapper()
            .readTree(
                Run.withInput(
                        "ʔetkteb netkatbun", "analyze", "--model", "syc-latin", "--to", "jsonl")
                    .done())
            .get("tokens");
    assertThat(brackets(tokens.at("/0/readings/0/tree/children/0/children/0")))
        .isEqualTo("[X=-1 ʔet [X=-2 c1vc2vc3 ktb ae]]");
    assertThat(brackets(tokens.at("/1/readings/0/tree/children/0")))
        .isEqualTo("[X=0 ne [X=-1 ʔet [X=-2 c1vc2vc3 ktb aa]] un]");
    JsonNode root = tokens.at("/1/readings/0/morphs/3");
    assertThat(root.get("kind").asText() + root.get("begin") + root.get("furtherSpans"))
        .isEqualTo("root11[{\"begin\":13,\"end\":15}]");
  }

  private static String brackets(JsonNode node) {
    if (!node.has("children")) {
      return node.get("lexicalForm").asText();
    }
    StringJoiner text = new StringJoiner(" ", "[", "]").add(node.get("features").asText());
    node.get("children").forEach(child -> text.add(brackets(child)));
    return text.toString();
  }

  @Test
  void aWovenStemStandsWholeOverItsGloss() {
    assertThat(LATIN.analyze("ʔeštmaʕ").get(0).morphs().get(2)).hasToString("šmʕ");
    assertThat(Run.withInput("ܐܬܟܬܒ", "analyze", "--model", "syc", "--to", "conllu").done())
        .contains("MGloss=REFL-ܟܬܒ.write");
    assertThat(Run.withInput("wkatbeh", "analyze", "--model", "syc-latin", "--to", "conllu").done())
        .contains("MGloss=and-ktb.write-him|MSeg=w-katb-eh");
  }

  @Test
  void vowelSignsNarrowTheReadingsAndDotsDoNot() {
    Function<String, List<String>> readings =
        word -> SCRIPT.analyze(word).stream().map(Reading::notation).toList();
    List<String> full = readings.apply("ܟ\u0730ܬ\u0736ܒ");
    assertThat(full)
        .isNotEmpty()
        .allMatch(one -> one.startsWith("ܟܬܒ+VERB") && one.contains("Pael"));
    assertThat(readings.apply("ܟ\u0741\u0730ܬ\u0741\u0736ܒ\u0742")).isEqualTo(full);
    assertThat(readings.apply("ܟ\u0732ܬ\u0738ܒ")).isEqualTo(full);
    assertThat(readings.apply("ܟܬ\u0736ܒ")).containsAll(full).hasSizeGreaterThan(full.size());
    assertThat(readings.apply("ܟܬܒ"))
        .containsAll(readings.apply("ܟܬ\u0736ܒ"))
        .first()
        .asString()
        .contains("Peal");
    assertThat(answers("generate", "syc", full.get(0)))
        .startsWith("ܟ\u0730ܬ\u0736ܒ")
        .endsWith("ܟܬܒ");
    assertThat(answers("lookup", "syc", "ܘܢܟܬܒܘܢ", "--interpret"))
        .isEqualTo(readings.apply("ܘܢܟܬܒܘܢ"));
  }

  @Test
  void theInterpreterTakesALongWord() {
    assertThat(answers("lookup", "syc", "ܟܬܒ".repeat(300), "--interpret")).containsExactly("+?");
  }

  @Test
  void aNewRootCostsOneLine(@TempDir Path folder) throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.tapes"), "lexicon root { glp VERB a-u }\n");
    Path model = folder.resolve("m.mwm");
    Run.of(
            "compile",
            SOURCES.resolve("syriac.tapes"),
            mine,
            SOURCES.resolve("script.tapes"),
            "-o",
            model)
        .done();
    assertThat(answers("lookup", model.toString(), "ܘܐܬܓܠܦܬ", "--lemmas")).containsExactly("ܓܠܦ");
  }

  @Test
  void theVerbsOfUniMorphGetTheirRoots() throws IOException {
    List<String> lines = Files.readAllLines(Run.outsideData().resolve("syriac/unimorph-syc.tsv"));
    Function<String, List<String>> lemmas =
        word -> SCRIPT.analyze(word).stream().flatMap(reading -> reading.lemma().stream()).toList();
    List<String[]> rows =
        lines.stream()
            .map(line -> line.split("\t"))
            .filter(row -> row.length == 3 && row[2].startsWith("V") && !row[2].contains("PSS"))
            .filter(row -> lemmas.apply(row[0]).contains(row[0]))
            .toList();
    assertThat(rows.stream().map(row -> row[0]).distinct().count()).isGreaterThan(120);
    for (String dropped : List.of("", "[\u0730-\u073F]")) {
      long right =
          rows.stream()
              .filter(row -> lemmas.apply(row[1].replaceAll(dropped, "")).contains(row[0]))
              .count();
      assertThat(100.0 * right / rows.size()).isGreaterThan(95);
    }
  }
}
