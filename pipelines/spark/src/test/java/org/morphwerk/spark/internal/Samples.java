package org.morphwerk.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.pipelines.CorpusRun;
import org.morphwerk.pipelines.InputFormat;
import org.morphwerk.pipelines.OutputFormats;
import org.morphwerk.pipelines.Pipeline;
import org.morphwerk.pipelines.TextInput;
import org.morphwerk.support.text.TextSource;

/** Texts and pipelines to run, and what one machine makes of them. */
final class Samples {
  private static final Path EXAMPLES = Path.of(System.getProperty("morphwerk.root"), "examples");

  private Samples() {}

  /** Returns numbered lines, so that no two batches are alike. */
  static String lines(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "The Haustür of "
                    + i
                    + " unhappier keepers 😀 smept."
                    + (i % 7 == 0 ? "\r\n\r\n" : "\n"))
        .collect(Collectors.joining());
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes a pipeline with a Hunspell dictionary and a {@link TaskWitness}, all in one folder. */
  static Path hunspellPipeline(Path folder) throws IOException {
    Path pipeline =
        write(
            folder.resolve("pipeline.yaml"),
            "{language: de, components: [tokenizer, allomorph: {modelLocation: de.dic}, "
                + TaskWitness.class.getName()
                + "]}");
    copyDictionary(folder);
    return pipeline;
  }

  static void copyDictionary(Path folder) throws IOException {
    for (String name : List.of("de.dic", "de.aff")) {
      Files.copy(EXAMPLES.resolve("hunspell").resolve(name), folder.resolve(name));
    }
  }

  static Pipeline pipeline(Path file) {
    return Pipeline.builder().file(source(file)).environment(Map.of()).build();
  }

  static TextSource source(Path file) {
    return TextSource.of(file, null, warning -> {});
  }

  /** Returns the JSONL as the command on one machine makes it. */
  static String onOneMachine(Pipeline pipeline, Path... texts) throws IOException {
    List<TextInput> documents =
        Arrays.stream(texts).map(text -> new TextInput(source(text), InputFormat.TEXT)).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (CorpusRun run = pipeline.start(documents, OutputFormats.named("jsonl"))) {
      for (int i = 0; i < texts.length; i++) {
        run.writeNext(out);
      }
    }
    return out.toString(UTF_8);
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** Returns the files of a finished output, end to end. */
  static String joined(Path folder) throws IOException {
    assertThat(folder.resolve("_SUCCESS")).isEmptyFile();
    StringBuilder text = new StringBuilder();
    for (Path file : list(folder)) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }
}
