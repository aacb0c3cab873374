package org.morphwerk.evaluation.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.internal.experiment.ExperimentReader;
import org.morphwerk.support.text.TextSource;

class HarnessTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("gold.tsv"), "walks\twalk s\n=talks\t=talk s\nthe\tthe\n");
    Files.writeString(folder.resolve("words.txt"), "7 walk\n3 walks\n9 =talk\n1 =talks\n");
    Files.writeString(folder.resolve("other.tsv"), "walks\twalk s\n=talks\t=talks\nthe\tt he\n");
  }

  private Results run(String yaml) throws IOException {
    Path file =
        Files.writeString(folder.resolve("e.yaml"), "data:\n  toy: {gold: '${NAME}.tsv'}\n" + yaml);
    return Harness.run(
        ExperimentReader.read(TextSource.of(file, null, note -> {}), Map.of("NAME", "gold")),
        note -> {},
        Progress.NONE);
  }

  @Test
  void runsEveryKindOfSystemAndEverySettingOfASweep() throws IOException {
    Results results =
        run(
            """
            resamples: 0
            systems:
              tang:
                train: {method: tang, words: words.txt, threshold: [0.2, 0.4], min-stem: [1, 5]}
              bundled: {model: en}
              other: {predictions: other.tsv}
            """);

    assertThat(Bench.report(results, "results.txt"))
        .isEqualTo(
            """
            data  system   setting                   metric    precision  recall       f  words  wrong
            toy   tang     threshold=0.2 min-stem=1  boundary     100.00   50.00   66.67      3      1
            toy   tang     threshold=0.2 min-stem=5  boundary     100.00   50.00   66.67      3      1
            toy   tang     threshold=0.4 min-stem=1  boundary     100.00  100.00  100.00      3      0
            toy   tang     threshold=0.4 min-stem=5  boundary     100.00   50.00   66.67      3      1
            toy   bundled                            boundary     100.00  100.00  100.00      3      0
            toy   other                              boundary      50.00   50.00   50.00      3      2
            """);
  }

  @Test
  void writesJsonTsvAndTheWrongWordsWithoutFormulas() throws IOException {
    Results results = run("systems:\n  other: {predictions: {toy: other.tsv}}\n");

    JsonNode json = new ObjectMapper().readTree(Bench.report(results, "results.json"));
    assertThat(json.at("/results/0/metrics/boundary/f").asDouble()).isEqualTo(50);
    assertThat(Bench.report(results, "results.tsv"))
        .endsWith("toy\tother\t\tboundary\t50.00\t50.00\t50.00\t3\t2\t0\t0.00\t100.00\n");
    assertThat(Bench.report(results, "wrong-words.tsv").lines().skip(1))
        .containsExactly(
            "toy\tother\t\t'=talks\t'=talks\t'=talk s\t0\t1", "toy\tother\t\tthe\tt he\tthe\t1\t0");
  }

  @Test
  void aFigureBelowItsExpectationIsAShortfall() throws IOException {
    String systems = "systems:\n  other: {predictions: other.tsv}\n";

    assertThat(run(systems + "expect: {other: {boundary: {f: 50}}}").shortfalls()).isEmpty();
    assertThat(run(systems + "expect: {other: {toy: {boundary: {recall: 50.01}}}}").shortfalls())
        .singleElement()
        .returns(5, Diagnostic::line)
        .returns(
            "other on toy: boundary recall is 50.00, below the expected 50.01",
            Diagnostic::message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sistems: {a: {model: en}}|did you mean 'systems'",
        "systems: {a: {modle: en}}|did you mean 'model'",
        "systems: {a: {train: {words: none.txt, treshold: 1}}}|did you mean 'threshold'",
        "systems: {a: {train: {words: words.txt, threshold: [0.2, 7]}}}|at most 1",
        "systems: {a: {train: {method: tang}}}|needs 'words' or 'text'",
        "systems: {a: {model: en, predictions: other.tsv}}|exactly one of",
        "systems: {a: {model: none.mwm}}|there is no file",
        "systems: {a: {model: xx}}|no bundled segmenter is called 'xx'",
        "systems: {a: {predictions: \"${UNSET}\"}}|UNSET is not set",
        "systems: {}|needs a system"
      })
  void aFaultInTheSystemsHasItsLine(String line, String cause) {
    assertThatThrownBy(() -> run(line))
        .hasMessageContaining("e.yaml:3:")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "expect: {a: {boundary: }}|needs a figure",
        "baseline: b|unknown system 'b'",
        "resamples: 10|a whole number from 100",
        "seed: -1|a whole number from 0",
        "expect: {a: }|needs a metric",
        "metrics: [boundry]|did you mean 'boundary'",
        "expect: {b: {boundary: {f: 5}}}|unknown key 'b'",
        "expect: {a: {boundary: {f: 0.72}}}|percentages"
      })
  void aFaultInTheScoringHasItsLine(String line, String cause) {
    assertThatThrownBy(() -> run("systems: {a: {model: en}}\n" + line))
        .hasMessageContaining("e.yaml:4:")
        .hasMessageContaining(cause);
  }
}
