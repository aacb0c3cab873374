package org.example.suffixes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the unchanged command, with this project's classes on {@code MORPHWERK_CLASSPATH}. */
class CommandTest {
  @TempDir static Path folder;

  private record Result(int status, String out, String err) {}

  private static Result run(String input, String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(System.getProperty("morphwerk.command")));
    command.addAll(List.of(arguments.split(" ")));
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder
        .environment()
        .put("MORPHWERK_CLASSPATH", Path.of("target/classes").toAbsolutePath().toString());
    Process process = builder.start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, Files.readString(err));
  }

  private static String output(String input, String arguments) throws Exception {
    Result result = run(input, arguments);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }

  @BeforeAll
  static void compile() throws Exception {
    Samples.copyTo(folder);
    output("", "compile nouns.suffixes -o nouns.mwm");
    output("", "compile verbs.suffixes -o verbs.mwm");
    output("", "compile nouns.suffixes verbs.suffixes -o all.mwm");
  }

  @Test
  void aFaultySourceGetsItsLineAndStatusTwo() throws Exception {
    Files.writeString(folder.resolve("bad.suffixes"), "walk VERB\n-ed VERB Past\n");
    Result result = run("", "compile bad.suffixes -o bad.mwm");
    assertEquals(2, result.status());
    assertTrue(result.err().startsWith("bad.suffixes:2:10: error: 'Past'"), result.err());
  }

  @Test
  void lookupGivesEveryReading() throws Exception {
    assertEquals(
        List.of("walks\twalk+NOUN+Number=Plur", "walks\twalk+VERB+Number=Sing|Person=3"),
        output("walks\n", "lookup --model all.mwm").strip().lines().toList());
  }

  @Test
  void analyzeWritesTheModelsReadingsInABuiltInFormat() throws Exception {
    String conllu = output("Kings talked", "analyze --model all.mwm --to conllu");
    assertTrue(conllu.contains("2\ttalked\ttalk\tVERB\t_\tTense=Past\t"), conllu);
  }

  @Test
  void twoModelsAreAskedInTheirOrder() throws Exception {
    String text = "Kings talked walks";
    assertEquals(
        "king/NOUN talk/VERB walk/NOUN\n",
        output(text, "analyze --model nouns.mwm --model verbs.mwm --to lemmas"));
    assertEquals(
        "king/NOUN talk/VERB walk/VERB\n",
        output(text, "analyze --model verbs.mwm --model nouns.mwm --to lemmas"));
  }

  @Test
  void aPipelineFileNamesTheStepAndTheKind() throws Exception {
    assertEquals(
        "king/NOUN Louis/? XIV/NUM walk/VERB\n",
        output("King Louis XIV walked", "analyze --pipeline pipeline.yaml --to lemmas"));
  }

  @Test
  void evaluateReportsTheMetric() throws Exception {
    String table = output("", "evaluate experiment.yaml");
    assertTrue(table.contains("ambiguity") && table.contains("25.00"), table);
  }
}
