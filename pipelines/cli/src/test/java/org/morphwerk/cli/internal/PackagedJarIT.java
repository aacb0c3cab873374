package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the shaded jar, in which the merged type systems and services can go wrong. */
class PackagedJarIT {
  private static Process start(String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Duser.language=tr",
                "-Dfile.encoding=US-ASCII",
                "-jar",
                "target/morphwerk.jar"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).start();
  }

  @Test
  void analysesTextInAnyLocaleAndSaysNothingElse() throws Exception {
    Process process = start("analyze");
    try (Writer in = process.outputWriter(UTF_8)) {
      in.write("IT IS INVITING cafés");
    }

    assertThat(process.getInputStream()).asString(UTF_8).contains("INVIT-ING", "café-s", "invite-");
    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void segmentAnswersEachLineBeforeTheNextArrives() throws Exception {
    Process process = start("segment");
    try (Writer in = process.outputWriter(UTF_8)) {
      for (String word : List.of("a", "dog", "cat")) {
        in.write(word + "\n");
        in.flush();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo(word + "\t" + word);
      }
    } finally {
      process.destroy();
    }
  }
}
