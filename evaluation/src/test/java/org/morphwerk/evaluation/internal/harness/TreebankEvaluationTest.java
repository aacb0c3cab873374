package org.morphwerk.evaluation.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Source;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.Scorer;
import org.morphwerk.evaluation.Scores;
import org.morphwerk.evaluation.internal.Scoring;

/** Scores on treebanks. The expected figures are those of UD's own scorer for the same files. */
class TreebankEvaluationTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("morphwerk.root"), "examples/tagger");

  /** Rows have an id, a form, a lemma, a part of speech and features; a bar ends a sentence. */
  private static final String GOLD =
      conllu(
          "1 Er er PRON Case=Nom|Person=3;2 geht gehen VERB Number=Sing;3-4 zum _ _ _;3 zu zu ADP"
              + " _;4 dem der DET Case=Dat;5 Dr. _ NOUN _;/;1 New~York New~York PROPN _;2 ! ! PUNCT"
              + " _");

  private static final String PREDICTED =
      conllu(
          "1 Er er PRON Person=3|Case=Nom|Typo=Yes;2 geht geht NOUN Number=Sing;3-4 zum _ _ _;"
              + "3 Zu zu ADP _;4 m der DET Case=Dat;5 Dr. Doktor NOUN Abbr=Yes;6 New New PROPN _;"
              + "7 York York PROPN _;/;1 ! ! PUNCT _");

  @TempDir Path folder;

  private static String conllu(String rows) {
    return Stream.of(rows.split(";", -1))
        .map(
            row -> row.replaceFirst("(\\S+)$", "_ $1 _ _ _ _").replace(' ', '\t').replace('~', ' '))
        .map(row -> row.contains("/") ? "" : row)
        .collect(Collectors.joining("\n", "", "\n\n"));
  }

  private static Scores score(String gold, String predicted) {
    return new Scorer()
        .metric("ud")
        .score(Source.of("gold", gold), Source.of("predicted", predicted));
  }

  @Test
  void wordsAreAlignedAndCountedAsInTheSharedTask() {
    assertThat(score(GOLD, PREDICTED).rows(false))
        .map(row -> row.name() + " " + row.figures().values())
        .containsExactly(
            "ud/tokens [71.43, 83.33, 76.92]",
            "ud/sentences [0.00, 0.00, 0.00]",
            "ud/words [62.50, 71.43, 66.67]",
            "ud/upos [50.00, 57.14, 53.33]",
            "ud/xpos [62.50, 71.43, 66.67]",
            "ud/ufeats [50.00, 57.14, 53.33]",
            "ud/alltags [37.50, 42.86, 40.00]",
            "ud/lemmas [50.00, 57.14, 53.33]");
  }

  @Test
  void anExactHalfIsRoundedToEven() {
    String right = conllu("1 a a X _");
    assertThat(
            score(right.repeat(32), right.repeat(21) + conllu("1 a a SYM _").repeat(11))
                .figure("ud/upos", "f"))
        .hasToString("65.62");
  }

  @Test
  void theWrongWordsHaveTheirLinesAndFaults() throws IOException {
    StringWriter out = new StringWriter();
    score(GOLD, PREDICTED).writeWrongWords(out);
    assertThat(out.toString())
        .contains("2\tgeht\tupos lemma\tVERB gehen\tNOUN geht\n", "5\tdem\tmissing", "5\tm\textra");
  }

  @Test
  void anotherTextIsAnErrorWithBothPlaces() {
    assertThatThrownBy(() -> score(GOLD, PREDICTED.replace("York", "Yolk")))
        .hasMessageContainingAll("predicted:8: error", "'Yolk !'", "gold:8 with 'New York !'");
  }

  @Test
  void aTaggerIsTrainedWithFoldsAndACurve() throws IOException {
    Results results =
        new Bench(folder)
            .run(
                """
                metrics: ud
                data:
                  held-out: {gold: 'DIR/german-dev.conllu', train: 'DIR/german-train.conllu', curve: [3]}
                  folds: {gold: 'DIR/german-train.conllu', folds: 2, given: words}
                systems:
                  ours: {train: {}}
                expect: {ours: {ud/words: {f: 100}}}
                """
                    .replace("DIR", EXAMPLES.toString()));
    Scoring upos = Bench.metric("ud/upos");
    Results.Row row = results.rows().get(0);
    assertThat(results.shortfalls()).isEmpty();
    assertThat(row.scores().figure(upos, "f")).isGreaterThan(BigDecimal.valueOf(90));
    assertThat(row.curve().keySet()).containsExactly(3, 32);
    assertThat(row.curve().get(3).figure(upos, "f")).isLessThan(BigDecimal.valueOf(90));
    assertThat(row.scores().parts(upos))
        .filteredOn(part -> !part.derived())
        .map(part -> part.name() + " " + part.scores().outcome().words())
        .containsExactly("known 37", "unknown 5");
    assertThat(results.rows().get(1).outcome().words()).isEqualTo(244);
    assertThat(results.rows().get(1).scores().interval(upos)).isPresent();
    assertThat(Bench.report(results, "report.html")).contains("Confusion table: ours");
  }

  @Test
  void predictionsGetAConfusionTable() {
    Results results =
        new Bench(folder)
            .file("gold.conllu", GOLD)
            .file("found.conllu", PREDICTED)
            .run(
                "{metrics: ud/upos, data: {d: {gold: gold.conllu}}, systems: {s: {predictions:"
                    + " found.conllu}}}");
    assertThat(results.rows().get(0).outcome().confusions())
        .containsEntry("VERB", Map.of("NOUN", 1))
        .containsEntry("(none)", Map.of("DET", 1, "PROPN", 2));
  }
}
