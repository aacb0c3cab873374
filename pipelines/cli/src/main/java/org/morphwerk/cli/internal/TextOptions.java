package org.morphwerk.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;
import picocli.CommandLine.Option;

/** The options of every command that reads text files. */
final class TextOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the input, such as latin1. Default: detected.")
  private @Nullable String encoding;

  TextSource source(Terminal terminal, Path file) {
    return terminal.source(file, encoding());
  }

  @Nullable Charset encoding() {
    return encoding == null ? null : TextSource.encoding(encoding, SourceLocation.NOWHERE);
  }
}
