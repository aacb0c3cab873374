package org.morphwerk.cli.internal;

import org.morphwerk.core.SourceLocation;
import picocli.CommandLine.Option;

/** The option of the commands that work on several threads. */
final class ThreadOption {
  private static final int MOST = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int count = Math.min(MOST, Runtime.getRuntime().availableProcessors());

  int count() {
    if (count < 1 || count > MOST) {
      throw SourceLocation.NOWHERE.error("--threads must be from 1 to " + MOST + ", not " + count);
    }
    return count;
  }
}
