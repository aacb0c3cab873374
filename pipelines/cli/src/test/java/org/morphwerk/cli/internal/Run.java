package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** What a command did. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("morphwerk.root"));

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, System.getenv(), false);
    int status =
        Main.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the folder of outside data, or skips the test. */
  static Path outsideData() {
    String folder = System.getenv().getOrDefault("MORPHWERK_DATA", "");
    assumeTrue(!folder.isEmpty(), "MORPHWERK_DATA is not set; see gold-standards/README.md");
    return Path.of(folder);
  }

  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Returns the output of a command that must have gone well. */
  String done() {
    assertThat(status).as(err).isZero();
    return out;
  }
}
