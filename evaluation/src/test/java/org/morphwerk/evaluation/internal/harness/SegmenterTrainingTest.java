package org.morphwerk.evaluation.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.morphwerk.evaluation.Bench.lines;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.evaluation.Bench;

class SegmenterTrainingTest {
  private static final List<String> ENDINGS =
      List.of("*ed\t* ed", "*ing\t* ing", "*s\t* s", "*\t*");

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void writeInputs() {
    String all = lines(120, i -> ENDINGS.get(i % 4));
    int cut = lines(40, i -> ENDINGS.get(i % 4)).length();
    bench =
        new Bench(folder)
            .file("all", all)
            .file("dev", all.substring(0, cut))
            .file("train", all.substring(cut))
            .file("words", lines(20, i -> "9 *\n3 *ed\n3 *ing\n3 *s"));
  }

  private Results.Row row(String data, String train) {
    return bench
        .run("data: {d: {" + data + "}}\nsystems: {s: {train: {" + train + "}}}")
        .rows()
        .get(0);
  }

  private static double f(Figures scores) {
    return scores.figure(Bench.metric("boundary"), "f").doubleValue();
  }

  private static Stream<String> categories(Results.Row row) {
    return row.outcome().categories().stream().map(one -> one.name() + " " + one.outcome().words());
  }

  @Test
  void foldsArePooledOverAllWords() {
    Results.Row row = row("gold: all, folds: 3, seed: 7", "");

    assertThat(row.outcome().words()).isEqualTo(120);
    assertThat(f(row.scores())).isGreaterThan(90);
    assertThat(row.parameters()).containsEntry("folds", "3").containsEntry("split-seed", "7");
    assertThat(categories(row)).noneMatch(name -> name.startsWith("training=word-seen"));
  }

  @Test
  void noHeldOutWordIsLearned() {
    // Nothing but the word itself tells where it is cut.
    Random random = new Random(1);
    bench.file("noise", lines(150, i -> random.nextBoolean() ? "*ka\t* ka" : "*ka\t*k a"));

    assertThat(f(row("gold: noise, folds: 3", "").scores())).isLessThan(70);
    assertThat(f(row("gold: noise, train: noise", "").scores())).isGreaterThan(90);
  }

  @Test
  void aSystemWithNothingElseToLearnFromIsCrossValidated() {
    assertThat(row("gold: all", "").parameters()).containsEntry("folds", "5");
    assertThat(bench.messages()).contains("cross-validated on 'd' in 5 folds");
    assertThat(row("gold: all", "method: crf, words: words").parameters()).containsKey("folds");
    assertThat(row("gold: all", "words: words").parameters()).doesNotContainKey("folds");
  }

  @Test
  void everySystemIsScoredOnTheWordsThatAreHeldOut() {
    bench.file("last", lines(120, i -> i < 90 ? "" : ENDINGS.get(i % 4)));
    List<Results.Row> rows =
        bench
            .run(
                """
                data: {d: {gold: all, hold-out: 0.25, curve: [9]}}
                systems:
                  crf: {train: {}}
                  own: {train: {gold: dev}}
                  tang: {train: {method: tang, words: words}}
                  en: {model: en}
                  file: {predictions: last}
                """)
            .rows();

    assertThat(rows).extracting(row -> row.outcome().words()).hasSize(5).containsOnly(30);
    assertThat(rows.get(0).curve().keySet()).containsExactly(9, 90);
    assertThat(categories(rows.get(0))).noneMatch(name -> name.startsWith("training=word-seen"));
    assertThat(rows.get(1).parameters()).containsEntry("also-in-training", "0");
  }

  @Test
  void aNoteOfTheTrainerNamesItsWordList() {
    row("gold: all", "method: transitional, words: words");

    assertThat(bench.messages()).contains("words: note: the words look English");
  }

  @Test
  void anUnsupervisedMethodIsScoredOnAllWordsWhateverTheSplit() {
    Results.Row plain = row("gold: all", "method: tang, words: words");
    Results.Row split = row("gold: all, folds: 4, curve: [10], words: words", "method: tang");

    assertThat(split.outcome().wrongWords()).isNotEmpty().isEqualTo(plain.outcome().wrongWords());
    assertThat(split.parameters()).isEqualTo(plain.parameters());
    assertThat(bench.messages()).contains("e.yaml:1:", "there is no 'curve'");
    assertThat(categories(split))
        .containsExactly("list=seen 20", "list=unseen 100", "morphs=1 30", "morphs=2 90");
  }

  @Test
  void eachDataSetMayHaveItsOwnWords() {
    bench.file("other", "5 talo\n2 talossa\n");
    List<Results.Row> rows =
        bench
            .run(
                """
                data: {a: {gold: all, words: words}, b: {gold: all, words: other}}
                systems: {s: {train: {method: tang}}, own: {train: {method: tang, words: words}}}
                """)
            .rows();

    assertThat(rows.stream().map(row -> f(row.scores()) > 0))
        .containsExactly(true, true, false, true);
  }

  @Test
  void trainingOnTheWordsThatAreScoredGetsAWarning() {
    assertThat(row("gold: dev, train: train", "").parameters())
        .containsEntry("also-in-training", "0");
    assertThat(bench.messages()).doesNotContain("flatters");

    Results.Row row = row("gold: all, train: train", "gold: dev");

    assertThat(bench.messages()).contains("dev: warning: this training gold has 40 of the 120");
    assertThat(categories(row)).contains("training=word-seen 40", "training=morph-unseen 80");
  }

  @Test
  void aLearningCurveRisesToTheWholeRun() {
    // The endings differ in length, so no one word shows where to cut them all.
    List<String> endings = List.of("*s\t* s", "*ed\t* ed", "*ingly\t* ing ly", "un*\tun *");
    bench.file("mixed", lines(120, i -> endings.get(i % 4)));
    Results.Row row = row("gold: mixed, folds: 3, seed: 3, curve: [40, 1, 500]", "");

    assertThat(row.curve().keySet()).containsExactly(1, 40, 80);
    assertThat(f(row.curve().get(1))).isLessThan(f(row.curve().get(40)));
    assertThat(row.curve().get(80)).isSameAs(row.scores());
    assertThat(bench.messages()).contains("the curve ends at 80 words");
  }

  @Test
  void canonicalGoldIsScoredOnLexicalForms() {
    bench.file("canonical", "unhappier\tun @@happy @@er\ncats\tcat @@s\n");
    String rest = "}}\nsystems: {s: {model: en}}\nmetrics: [sigmorphon]";

    assertThat(bench.run("data: {d: {gold: canonical" + rest).rows().get(0).scores().wrong())
        .isZero();
    assertThat(bench.messages()).contains("lexical forms are scored");
    assertThat(
            bench
                .run("data: {d: {gold: canonical, canonical: false" + rest)
                .rows()
                .get(0)
                .outcome()
                .wrongWords())
        .containsExactly(List.of("unhappier", "un happi er", "un happy er", "1", "1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "train: train, folds: 2|either segmentations to 'train' on",
        "folds: 121|121 folds need as many words, and there are 120",
        "curve: [10, 0.5]|a whole number from 1",
        "hold-out: 10|a share above 0 and below 1",
        "hold-out: 0.001|none of these 120 words to score",
        "hold-out: 0.999|none of these 120 words to learn from",
        "hold-out: 0.1, folds: 2|combined with 'train' or 'folds'",
        "canonical: true|lexical forms have no cuts",
        "words: none|there is no file",
        "foldz: 3|did you mean 'folds'"
      })
  void aFaultInADataSetHasItsLine(String keys, String cause) {
    assertThatThrownBy(() -> row("gold: all, " + keys, ""))
        .hasMessageContaining("e.yaml:1:")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method: mdl, words: words, gold: train|cannot learn from gold words",
        "method: crf, threshold: 0.3|but there is no word list",
        "seed: [1, 2, 1]|'1' appears twice"
      })
  void aFaultInATrainingHasItsLine(String keys, String cause) {
    assertThatThrownBy(() -> row("gold: dev", keys))
        .hasMessageContaining("e.yaml:2:")
        .hasMessageContaining(cause);
  }

  @Test
  void aRunIsRepeatedByteForByteAndItsRecordShowsAChangedInput() throws IOException {
    String yaml =
        "seed: 4\n"
            + "data: {d: {gold: all, folds: 2, curve: [9], words: words}}\n"
            + "systems: {s: {train: {}}, en: {model: en}}\n";
    String first = Bench.report(bench.run(yaml), "results.json");
    JsonNode json = new ObjectMapper().readTree(first);

    assertThat(Bench.report(bench.run(yaml), "results.json")).isEqualTo(first);
    assertThat(json.at("/record/experiment").asText()).isEqualTo(yaml);
    assertThat(json.at("/record/sha256").fieldNames())
        .toIterable()
        .containsExactly("all", "words", "en");
    assertThat(json.at("/results/0/parameters/split-seed").asText()).isEqualTo("4");

    bench.file("words", "abc");
    // The test vector of FIPS 180.
    assertThat(bench.run(yaml).checksums())
        .containsEntry("words", "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
  }

  @Test
  void aChunkerIsCrossValidatedByItsSentences() {
    bench.file("chunks", lines(30, i -> "the DT B-NP\n* NN I-NP\nsleeps VBZ B-VP\n"));
    Results.Row row =
        bench
            .run(
                "data: {d: {gold: chunks, folds: 3, curve: [5]}}\n"
                    + "systems: {s: {train: {}}}\n"
                    + "metrics: [chunks]")
            .rows()
            .get(0);

    assertThat(row.outcome().words()).isEqualTo(90);
    assertThat(row.scores().wrong()).isZero();
    assertThat(row.curve().keySet()).containsExactly(5, 20);
  }
}
