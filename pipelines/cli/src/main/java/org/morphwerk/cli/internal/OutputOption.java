package org.morphwerk.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of the commands whose results go to standard output or to one file. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      converter = FileName.class,
      paramLabel = "FILE",
      description = "Default: standard output.")
  private Path file = Path.of(Terminal.STANDARD);

  Path file() {
    return file;
  }
}
