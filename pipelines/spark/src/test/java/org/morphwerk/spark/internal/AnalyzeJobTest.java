package org.morphwerk.spark.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphwerk.core.Source;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.tagger.TaggerTrainer;

class AnalyzeJobTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Samples.write(folder.resolve(name), text);
  }

  private Path out() {
    return folder.resolve("out");
  }

  @Test
  void writesWhatOneMachineWrites() throws IOException {
    Path large = write("in/a-large.txt", Samples.lines(700));
    Path nested = write("in/a/with: colon [1].txt", "Dogs barked.");
    Path empty = write("in/b.txt", "");
    write("in/.hidden/c.txt", "Not read.");
    Path packed = folder.resolve("in/c.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(Samples.lines(30).getBytes(UTF_16));
    }
    Path legacy = Files.writeString(folder.resolve("latin.txt"), "The café closed.", ISO_8859_1);

    LocalRun run =
        LocalRun.of("analyze", legacy, folder + "/in/", "--parts", 5, "-o", out()).succeeded();

    assertThat(Samples.joined(out()))
        .isEqualTo(Samples.onOneMachine(Pipeline.english(), legacy, large, nested, empty, packed));
    assertThat(Samples.list(out())).hasSize(6);
    assertThat(out().resolve("part-00002.jsonl")).content(UTF_8).contains("a-large.txt");
    assertThat(run.err().lines()).singleElement().asString().contains("latin.txt:1: warning");
  }

  @Test
  void sendsTheFilesOfAPipelineAndLoadsAModelOnce() throws IOException {
    Path text = write("text.txt", Samples.lines(1500));
    Path models = folder.resolve("models");
    Path pipeline = Samples.hunspellPipeline(models);
    String expected = Samples.onOneMachine(Samples.pipeline(pipeline), text);
    Path journal = folder.resolve("journal");
    try {
      LocalRun.with(
              Map.of(),
              () -> {
                for (Path file : Samples.list(models)) {
                  Files.delete(file);
                }
                System.setProperty(Journal.PROPERTY, journal.toString());
              },
              "analyze",
              text,
              "--pipeline",
              pipeline,
              "--parts",
              8,
              "-o",
              out())
          .succeeded();
    } finally {
      System.clearProperty(Journal.PROPERTY);
    }

    assertThat(Samples.joined(out())).contains("\"model\":\"de.dic\"").isEqualTo(expected);
    assertThat(Journal.read(journal, "load")).hasSize(1);
    assertThat(Journal.read(journal, "engine")).hasSizeBetween(1, 2);
  }

  @Test
  void sendsTheTaggerOfAnAddedLanguage() throws IOException {
    Path text = write("text.txt", "Die Katze geht zum Haus.");
    Path treebank =
        Path.of(System.getProperty("morphwerk.root"), "examples/tagger/german-train.conllu");
    Path model = Files.createDirectories(folder.resolve("models")).resolve("xx.mwm");
    Files.write(
        model, new TaggerTrainer().listener(note -> {}).gold(Source.of(treebank)).train().bytes());
    System.setProperty("morphwerk.home", folder.toString());
    try {
      String expected = Samples.onOneMachine(Pipeline.builder().model("xx").build(), text);
      LocalRun.with(
              Map.of(), () -> Files.delete(model), "analyze", text, "--model", "xx", "-o", out())
          .succeeded();
      assertThat(Samples.joined(out()))
          .contains("\"form\":\"dem\"", "\"confidence\":")
          .isEqualTo(expected);
    } finally {
      System.clearProperty("morphwerk.home");
    }
  }

  @Test
  void sendsFilesOfTheSameNameAndInstalledDictionaries() throws IOException {
    Path text = write("text.txt", "He smept by the Haustüren.");
    Path words = write("a/words.tsv", "smeep like sleep\n");
    Path glossary = write("b/words.tsv", "de\ten\nHaustür\tfront door\n");
    Samples.copyDictionary(folder);
    Path pipeline =
        write(
            "p.yaml",
            "components: [tokenizer, allomorph, terms: {glossaryLocation: b/words.tsv, language:"
                + " de}]");

    LocalRun.with(
            Map.of("DICPATH", folder.toString()),
            () -> {
              for (Path file : List.of(words, glossary, folder.resolve("de.dic"))) {
                Files.delete(file);
              }
            },
            "analyze",
            folder + "/*.txt",
            "--pipeline",
            pipeline,
            "--user-dictionary",
            words,
            "-o",
            out())
        .succeeded();

    assertThat(Samples.joined(out()))
        .contains(text.toString(), "\"lemma\":\"smeep\"", "front door")
        .doesNotContain("cautious");
  }

  @Test
  void leavesOutAllOfABadTextAndWritesTheOthers() throws IOException {
    Path first = write("in/1.txt", Samples.lines(50));
    write("in/2.txt", Samples.lines(600) + TaskWitness.FAIL + "\n" + Samples.lines(600));
    Files.write(write("in/3.txt", Samples.lines(600)), new byte[] {-1}, StandardOpenOption.APPEND);
    Path last = write("in/4.txt", Samples.lines(50));
    Path pipeline = Samples.hunspellPipeline(folder.resolve("models"));

    LocalRun run =
        LocalRun.of(
            "analyze", folder.resolve("in"), "--pipeline", pipeline, "--parts", 4, "-o", out());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> !line.startsWith(" "))).hasSize(3);
    assertThat(run.err())
        .contains("2.txt: told to fail", "the byte 0xFF is not UTF-8", "2 of the 4 texts failed");
    assertThat(Samples.joined(out()))
        .isEqualTo(Samples.onOneMachine(Samples.pipeline(pipeline), first, last));
  }

  @Test
  void aFailedJobLeavesNothing() throws IOException {
    Path text = write("text.txt", Samples.lines(600) + TaskWitness.FAIL);
    Path pipeline = Samples.hunspellPipeline(folder.resolve("models"));

    LocalRun run = LocalRun.of("analyze", text, "--pipeline", pipeline, "--parts", 3, "-o", out());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("nothing is written");
    assertThat(Samples.list(folder)).containsExactly(pipeline.getParent(), text);
  }

  @Test
  void refusesABadPipelineBeforeSparkStarts() throws IOException {
    assertRefusedPipeline("segmentr", "components: [tokenizer, segmentr]");
    assertRefusedPipeline("lost.mwm", "components: [segmenter: {modelLocation: lost.mwm}]");
    assertRefusedPipeline("made no tokens", "components: [segmenter]");
    assertRefusedPipeline("'fi'", "{language: fi, components: [tokenizer, allomorph]}");
    assertRefusedPipeline(
        "multiple deployment", "components: [" + TaskWitness.Single.class.getName() + "]");
  }

  private void assertRefusedPipeline(String message, String yaml) throws IOException {
    assertRefused(
        message,
        "analyze",
        write("text.txt", "Dogs."),
        "--pipeline",
        write("p.yaml", yaml),
        "-o",
        out());
  }

  @Test
  void refusesBadOptionsAndPaths() throws IOException {
    Path text = write("in/text.txt", "Dogs barked.");
    assertRefused("--output", "analyze", text);
    assertRefused("parquet", "analyze", text, "--to", "parqet", "-o", out());
    assertRefused("--parts", "analyze", text, "--parts", 0, "-o", out());
    assertRefused("unknown encoding", "analyze", text, "--encoding", "klingon", "-o", out());
    assertRefused("no such file", "analyze", folder.resolve("lost"), "-o", out());
    assertRefused(
        "no files", "analyze", Files.createDirectory(folder.resolve("none")), "-o", out());
    assertRefused("--from text", "analyze", write("a.conllu", "1"), "-o", out());
    assertRefused("exists already", "analyze", text, "-o", text.getParent());
    assertRefused("is an input", "count", text.getParent(), "-o", text);
    assertRefused("is a folder", "count", text, "-o", folder);
    assertRefused("standard output", "count", text, "-o", "-");
    Path loop = Files.createSymbolicLink(folder.resolve("in/loop"), text.getParent());
    assertRefused("replace this link", "count", text, "-o", loop);
    assertRefused("link to a folder", "count", text.getParent(), "-o", out());
  }

  private void assertRefused(String message, Object... arguments) {
    LocalRun run = LocalRun.of(arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("error: ", message).doesNotContain("\tat ");
    assertThat(run.startedSpark()).isFalse();
    assertThat(out()).doesNotExist();
  }

  @Test
  void helpListsTheOptions() {
    assertThat(LocalRun.of("analyze", "--help").succeeded().out())
        .contains("--pipeline", "parquet");
  }
}
