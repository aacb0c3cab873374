package org.example.suffixes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files of the folder {@code data}. */
final class Samples {
  private Samples() {}

  static void copyTo(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("data"))) {
      for (Path file : files.filter(one -> !one.toString().endsWith(".mwm")).toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }
}
