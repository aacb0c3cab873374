package org.morphwerk.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.morphwerk.core.Models;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Lines;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the commands that answer line by line from a model. */
final class LineOptions {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: standard input.")
  private Path file = Path.of(Terminal.STANDARD);

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "A model file, a Hunspell .dic or a bundled name. Default: en.")
  private String model = "en";

  @Mixin private final OutputOption output = new OutputOption();

  @Mixin private final TextOptions text = new TextOptions();

  void set(String modelName, String fileName) {
    model = modelName;
    file = Path.of(fileName);
  }

  <T> T model(Class<T> role) {
    return Models.load(model, role);
  }

  <T> T model(Class<T> role, UserDictionaries dictionaries, Terminal terminal) {
    return dictionaries.load(model, role, terminal, text);
  }

  /** Answers the lines of the input. */
  @FunctionalInterface
  interface Answering {
    void answer(InputWords words, OutputStream out) throws IOException;
  }

  void run(Terminal terminal, Answering answering) {
    terminal.protect(Path.of(model));
    if (!Files.exists(file) && file.toString().matches("[\\p{L}\\p{M}']+(\\+.*)?")) {
      throw SourceLocation.of(file)
          .error(
              "there is no such file; words are read from a file or a pipe, as in: echo '"
                  + file
                  + "' | morphwerk …");
    }
    // Results on the terminal would be torn up by a bar.
    Progress progress =
        Terminal.isStandard(output.file()) || !file.toFile().isFile()
            ? Progress.NONE
            : terminal.progress();
    try (Lines lines = text.source(terminal, file).streamed().lines()) {
      terminal.write(
          output.file(),
          out -> answering.answer(new InputWords(lines, progress, file.toFile().length()), out));
    }
  }

  /** Turns the bytes of the input into those of the output. */
  @FunctionalInterface
  interface Passing {
    void pass(Source text, OutputStream out) throws IOException;
  }

  void pass(Terminal terminal, Passing passing) {
    terminal.protect(Path.of(model));
    terminal.write(output.file(), out -> passing.pass(text.source(terminal, file), out));
  }
}
