package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.support.ModelFile;

class ReportCommandsTest {
  @TempDir Path folder;
  private Path experiment;
  private Path gold;

  @BeforeEach
  void writeInputs() throws IOException {
    gold = Files.writeString(folder.resolve("gold.tsv"), "cats\tcat s\ndog\tdog\n");
    experiment =
        Files.writeString(
            folder.resolve("e.yaml"), "data: {d: {gold: gold.tsv}}\nsystems: {s: {model: en}}");
  }

  @ParameterizedTest
  @CsvSource({
    "html,report.html",
    "markdown,results.md",
    "latex,results.tex",
    "json,results.json",
    "tsv,results.tsv"
  })
  void aFormIsChosenByNameOrExtensionAndIsAmongTheResults(String form, String name) {
    String text =
        Run.of("evaluate", experiment, "--to", form, "--results", folder.resolve("all")).done();
    Run.of("evaluate", experiment, "-o", folder.resolve(name)).done();

    assertThat(text).contains("100.00");
    assertThat(folder.resolve(name))
        .usingCharset(UTF_8)
        .hasContent(text)
        .hasSameBinaryContentAs(folder.resolve("all").resolve(name));
  }

  @Test
  void noReportReplacesAnInputOfTheExperiment() {
    assertThat(Run.of("evaluate", experiment, "-o", gold).err()).contains("this is an input");
    assertThat(gold).hasContent("cats\tcat s\ndog\tdog\n");
  }

  @Test
  void anyGoldFileHasCategoriesForThoseWhoAsk() {
    assertThat(Run.of("evaluate", experiment).done()).doesNotContain("morphs=");
    assertThat(Run.of("evaluate", experiment, "--by-type").done()).contains("boundary/morphs=2");
    assertThat(Run.of("score", "--gold", gold, "--predicted", gold, "--by-type").done())
        .endsWith("boundary/morphs=2\t100.00\t100.00\t100.00\n");
  }

  @Test
  void theRecordHasTheFilesThatAPipelineNames() throws IOException {
    Run.of(
            "train",
            "segmenter",
            "--words",
            Files.writeString(folder.resolve("words"), "cat\ncats\n"),
            "-o",
            folder.resolve("m.mwm"))
        .done();
    Files.writeString(
        folder.resolve("p.yaml"), "components: [{segmenter: {modelLocation: m.mwm}}]");
    Files.writeString(
        experiment,
        "data: {d: {gold: gold.tsv}}\nsystems: {s: {pipeline: p.yaml}, m: {model: m.mwm}}");
    List<String> rows = Run.of("evaluate", experiment, "--to", "tsv").done().lines().toList();
    assertThat(rows.get(1)).isEqualTo(rows.get(2).replace("\tm\t", "\ts\t"));

    assertThat(
            new ObjectMapper()
                .readTree(Run.of("evaluate", experiment, "--to", "json").done())
                .at("/record/sha256/p.yaml: m.mwm")
                .asText())
        .isEqualTo(ModelFile.sha256(Files.readAllBytes(folder.resolve("m.mwm"))));
  }
}
