package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhraseCommandsTest {
  private static final String GOLD =
      "The DT B-NP\n"
          + "dog NN I-NP\n"
          + "has VBZ B-VP\n"
          + "slept VBN I-VP\n"
          + "well RB B-ADVP\n"
          + ". . O\n\n"
          + "# # B-NP\n"
          + "5 CD I-NP\n\n";

  @TempDir private Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void theDefaultPipelineGivesBracketsAndTrees() {
    assertThat(Run.withInput("The dogs slept.", "analyze").done())
        .endsWith("\n\n[ROOT [S [NP The dogs] [VP [VG slept]]] .]\n\n");
    assertThat(Run.withInput("The dogs", "analyze", "--to", "jsonl").done())
        .contains(
            "\"phrases\":[{\"type\":\"NP\",\"begin\":0,\"end\":8,\"pattern\":\"determined\",\"features\":\"Number=Plur\",\"head\":{\"begin\":4,\"end\":8},\"phrases\":[]}]");
  }

  @Test
  void columnsKeepTheirWordsAndTagsAndGetOurLabels() {
    for (String input :
        List.of(GOLD.replaceAll("[BI]-\\w+", "O"), GOLD.replaceAll("(?m) \\S+$", ""))) {
      assertThat(Run.withInput(input, "analyze", "--from", "conll2000", "--to", "conll2000").done())
          .isEqualTo(GOLD);
    }
  }

  @Test
  void chunksAreScoredAsConllevalDoes() throws IOException {
    // Of four chunks found, two are among the four right ones. An I- after O starts a chunk.
    String predicted =
        "The DT x I-NP\n"
            + "dog NN x I-NP\n"
            + "has VBZ x B-VP\n"
            + "slept VBN x B-VP\n"
            + "well RB x O\n"
            + ". . x O\n\n"
            + "# # x I-NP\n"
            + "5 CD x I-NP\n";

    assertThat(
            Run.withInput(
                    predicted,
                    "score",
                    "--metric",
                    "chunks",
                    "--by-type",
                    "--gold",
                    file("gold", GOLD),
                    "--predicted",
                    "-")
                .done())
        .isEqualTo(
            "chunks\t50.00\t50.00\t50.00\n"
                + "chunks/ADVP\t0.00\t0.00\t0.00\n"
                + "chunks/NP\t100.00\t100.00\t100.00\n"
                + "chunks/VP\t0.00\t0.00\t0.00\n");
    assertThat(
            Run.withInput(
                    predicted.replace("dog", "cat"),
                    "score",
                    "--metric",
                    "chunks",
                    "--gold",
                    folder.resolve("gold"),
                    "--predicted",
                    "-")
                .err())
        .contains("stdin:2: error: the gold standard has 'dog' here");
  }

  @Test
  void aTrainedModelReplacesTheBundledGrammar() throws IOException {
    Path gold = file("gold", GOLD.replace("ADVP", "MINE").repeat(5));
    Path model = folder.resolve("m.mwm");

    assertThat(Run.of("train", "phrases", "--gold", gold, "-o", model, "--export", "-").done())
        .contains("level collected {");
    assertThat(Run.withInput("The dog has slept well.", "analyze", "--model", model).done())
        .contains("[NP The dog] [VP has slept] [MINE well] .");
    assertThat(Run.of("explain", "--model", model, "The dog").done())
        .contains("the pattern 'DT NN', seen 5 times");
  }

  @Test
  void theHarnessScoresEveryKindOfSystemByType() throws IOException {
    file("gold", GOLD.repeat(5));
    file("p.yaml", "components: [tokenizer]");
    Path experiment =
        file(
            "e.yaml",
            """
            data: {tagged: {gold: gold}, bare: {gold: gold, tags: false}}
            systems: {written: {model: en}, learned: {train: {gold: gold}}, none: {pipeline: p.yaml}, given: {predictions: gold}}
            metrics: [chunks]
            expect: {learned: {chunks: {f: 100}}}
            """);

    assertThat(Run.of("evaluate", experiment, "--to", "tsv").done())
        .contains(
            "tagged\twritten\t\tchunks\t100.00\t100.00\t100.00\t40\t0",
            "bare\tgiven\t\tchunks/VP\t100.00",
            "tagged\tnone\t\tchunks\t0.00");
  }

  @Test
  void germanAgreementRejectsAndChooses() {
    Path examples = Run.ROOT.resolve("examples/phrases");
    Path words = folder.resolve("w.mwm");
    Path phrases = folder.resolve("p.mwm");
    Run.of(
            "compile",
            "--strict",
            examples.resolve("german.infl"),
            examples.resolve("german.tsv"),
            "-o",
            words)
        .done();
    Run.of(
            "compile",
            "--strict",
            examples.resolve("german.infl"),
            examples.resolve("german.phrases"),
            "-o",
            phrases)
        .done();
    BiFunction<String, String, String> analyze =
        (text, format) ->
            Run.withInput(text, "analyze", "--model", words, "--model", phrases, "--to", format)
                .done();

    assertThat(analyze.apply("der kleines Haus", "text")).contains("der [NP kleines Haus]");
    assertThat(Run.of("explain", "--model", words, "--model", phrases, "den Mann sieht").done())
        .contains("'den Mann' is no S", "Case is Acc, not Nom");
    assertThat(analyze.apply("das kleine Haus", "text")).contains("[NP das kleine Haus]");
    assertThat(analyze.apply("Die Kinder sehen die Frau", "conllu"))
        .contains(
            "\tDie\tder\tDET\t_\tCase=Nom|Declension=Weak|Number=Plur\t",
            "\tdie\tder\tDET\t_\tCase=Acc|Declension=Weak|Gender=Fem|Number=Sing\t");
  }

  @Test
  void aPageIsOneDocumentInWhichTextStaysText() throws IOException {
    Path first = file("<b>.txt", "An unhappier <script>alert(\"&amp;\")</script> dogs.");
    Path second = file("b.txt", "שלום עולם");

    String page = Run.of("analyze", first, second, "--to", "html").done();

    assertThat(page)
        .startsWith("<!DOCTYPE html>")
        .endsWith("</html>\n")
        .containsOnlyOnce("<html")
        .doesNotContain("<script", "<b>.txt", "src=", "href=")
        .contains(
            "&lt;b&gt;.txt",
            "dir=\"rtl\"",
            "<bdi class=\"prefix\">un</bdi>",
            "<bdi class=\"inflectional\">s</bdi><bdi class=\"gloss\">PL</bdi>",
            "<bdi class=\"label\">NP</bdi>",
            "role=\"listitem\"");
  }

  @Test
  void bothKindsOfPatternReachTheirFiguresOnTheSharedTask() throws IOException {
    List<String> sentences =
        List.of(
            Files.readString(Run.outsideData().resolve("chunks/conll2000-train.txt"))
                .strip()
                .split("\n\n"));
    int cut = sentences.size() * 9 / 10;
    file("train", String.join("\n\n", sentences.subList(0, cut)));
    file("test", String.join("\n\n", sentences.subList(cut, sentences.size())));

    Run run =
        Run.of(
            "evaluate",
            file(
                "e.yaml",
                """
                data: {last: {gold: test}}
                systems: {written: {model: en}, collected: {train: {gold: train}}}
                metrics: [chunks]
                expect: {written: {chunks: {f: 87.5}}, collected: {chunks: {f: 94.7}}}
                """));

    assertThat(run.done()).contains("chunks/SBAR");
  }
}
