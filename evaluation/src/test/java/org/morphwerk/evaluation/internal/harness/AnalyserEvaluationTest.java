package org.morphwerk.evaluation.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Progress;
import org.morphwerk.evaluation.Bench;
import org.morphwerk.evaluation.internal.experiment.ExperimentReader;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.GrammarCompiler;

class AnalyserEvaluationTest {
  @TempDir Path folder;

  private Results run(String gold, String rest) throws IOException {
    Path example = Path.of(System.getProperty("morphwerk.root"), "examples", "english");
    new GrammarCompiler()
        .source(example.resolve("english.lexc"))
        .source(example.resolve("english.twol"))
        .compile(folder.resolve("m.mwm"));
    Files.writeString(folder.resolve("gold"), gold);
    Path file =
        Files.writeString(
            folder.resolve("e.yaml"),
            "data: {d: {gold: gold}}\nmetrics: [coverage, readings, lemmas]\n" + rest);
    return Harness.run(
        ExperimentReader.read(TextSource.of(file, null, note -> {}), Map.of()),
        note -> {},
        Progress.NONE);
  }

  private static String figures(Results results) {
    return results.experiment().metrics().stream()
        .map(metric -> results.rows().get(0).scores().figures(metric).toString())
        .collect(Collectors.joining());
  }

  @Test
  void countsMissingAndExtraReadingsOfTestWords() throws IOException {
    Results results =
        run(
            "cats\tcat+NOUN+Number=Plur\n"
                + "hopes\thope+NOUN+Number=Plur\n"
                + "dogs\tdog+NOUN+Number=Plur\n"
                + "mice\t+?\n",
            "systems: {s: {model: m.mwm}}\nexpect: {s: {readings: {missing: 1, extra: 1}}}");

    assertThat(figures(results))
        .isEqualTo(
            "{known=66.67}{precision=50.00, recall=66.67, f=57.14, missing=1,"
                + " extra=2}{accuracy=66.67, among-all=66.67}");
    assertThat(results.rows().get(0).outcome().wrongWords())
        .contains(
            List.of("dogs", "dog+NOUN+Number=Plur", ""),
            List.of("mice", "", "mouse+NOUN+Number=Plur"));
    assertThat(results.shortfalls())
        .singleElement()
        .asString()
        .contains("extra is 2, above the expected 1");
  }

  @Test
  void scoresTheWordsOfATreebank() throws IOException {
    String treebank =
        Stream.of(
                "1 Cities city NOUN",
                "2-3 cat's _ _",
                "2 cat cat NOUN",
                "3 's be AUX",
                "4 \" \" PUNCT",
                "5 hoping hop VERB")
            .map(line -> line.replace(' ', '\t') + "\t_".repeat(6) + "\n")
            .collect(Collectors.joining("", "# sent_id = 1\n", "\n"));

    Results results = run(treebank, "systems: {s: {model: m.mwm}}");
    assertThat(
            results.rows().get(0).outcome().categories().stream()
                .map(one -> one.name() + " " + one.outcome().words()))
        .containsExactly(
            "lexicon=known 3", "lexicon=unknown 1", "pos=AUX 1", "pos=NOUN 2", "pos=VERB 1");
    // Its words are all in one sentence, which is nothing to resample.
    assertThat(results.rows().get(0).scores().interval(Bench.metric("lemmas"))).isEmpty();
    assertThat(figures(results))
        .isEqualTo(
            "{known=75.00}{precision=66.67, recall=50.00, f=57.14, missing=2,"
                + " extra=1}{accuracy=50.00, among-all=50.00}");
  }

  @Test
  void scoresWhatAnotherToolPrinted() throws IOException {
    Files.writeString(folder.resolve("theirs"), "cats\tcat<n><pl>\t0.0\n\ndogs\tdogs+?\tinf\n");

    assertThat(
            figures(
                run("cats\tcat<n><pl>\ndogs\tdog<n><pl>\n", "systems: {s: {predictions: theirs}}")))
        .startsWith("{known=50.00}{precision=100.00, recall=50.00");
    assertThatThrownBy(
            () -> run("cats\tcat<n>\nrats\trat<n>", "systems: {s: {predictions: theirs}}"))
        .hasMessageContaining("gold:2: error")
        .hasMessageContaining("'rats'");
  }
}
