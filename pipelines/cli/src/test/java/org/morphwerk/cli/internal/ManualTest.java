package org.morphwerk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands of the README, and the Java code of the manual. */
class ManualTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:echo '?([^'|]*)'? \\| )?\\./morphwerk ([^#\\n]*?) *(?:# (.*))?$");

  @TempDir Path folder;

  private static String block(String page, String start) throws IOException {
    String text = Files.readString(Run.ROOT.resolve(page));
    int from = text.indexOf(start);
    return text.substring(from, text.indexOf("```", from));
  }

  @Test
  void eachCommandOfTheReadmePrintsWhatItsCommentSays() throws IOException {
    List<MatchResult> commands =
        COMMAND.matcher(Files.readString(Run.ROOT.resolve("README.md"))).results().toList();
    assertThat(commands).hasSizeGreaterThan(10);
    for (MatchResult command : commands) {
      Object[] arguments =
          Stream.of(command.group(2).split(" "))
              .map(
                  word ->
                      word.contains("/")
                          ? Run.ROOT.resolve(word)
                          : word.matches(".*\\.(mwm|html)|grammar") ? folder.resolve(word) : word)
              .toArray();
      String out = Run.withInput(Objects.toString(command.group(1), ""), arguments).done();
      String expected =
          command == commands.get(0)
              ? block("README.md", "Her  ")
              : Objects.toString(command.group(3), "");
      assertThat(out.replaceAll("\\s+", " "))
          .as(command.group())
          .contains(expected.replaceAll("\\s+", " ").strip());
    }
  }

  static Stream<String> javaBlocks() throws IOException {
    return Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(Run.ROOT.resolve("docs/java.md")))
        .results()
        .map(block -> block.group(1));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("javaBlocks")
  void theJavaCodeGivesWhatItsCommentsSay(String block) throws Exception {
    String code =
        block
            .replaceAll("(?m)^(.*\\)); +// ((?:Optional)?\\[.*])$", "check($1, \"$2\");")
            .replaceAll(
                "\"(?=examples/|gold-standards/)",
                "\"" + Run.ROOT.toString().replace('\\', '/') + "/")
            .replaceAll("\"(\\w+\\.mwm)\"", "\"" + folder.toString().replace('\\', '/') + "/$1\"");
    assertThat(code).contains("check(");
    Path source =
        Files.writeString(
            folder.resolve("Manual.java"),
            """
            import java.io.*;
            import java.nio.file.*;
            import java.util.List;
            import org.morphwerk.allomorph.*;
            import org.morphwerk.core.*;
            import org.morphwerk.segmentation.*;
            import org.morphwerk.core.text.*;
            import org.morphwerk.evaluation.*;
            import org.morphwerk.pipelines.*;
            import org.morphwerk.rulelearning.*;
            import org.morphwerk.tagger.*;
            import org.morphwerk.terms.*;
            public class Manual {
              static void check(Object found, String shown) {
                if (!found.toString().equals(shown)) throw new AssertionError(found + " is not " + shown);
              }
              public static void run() throws IOException { OutputStream out = new ByteArrayOutputStream(); %s }
            }
            """
                .formatted(code));
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-encoding",
                    "UTF-8",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Manual").getMethod("run").invoke(null);
    }
  }
}
