package org.morphwerk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.phrases.PhraseTrainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Collects phrase patterns and writes their model file. */
@Command(
    name = "phrases",
    description = "Collect phrase patterns from chunked text, and learn their weights.")
final class TrainPhrasesCommand implements Runnable {
  private final Terminal terminal;

  @Option(
      names = "--gold",
      required = true,
      paramLabel = "FILE",
      description = "CoNLL-2000 columns: word, tag, chunk label. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      converter = FileName.class,
      paramLabel = "M",
      description = "The model file to write.")
  private @Nullable Path output;

  @Option(
      names = "--export",
      converter = FileName.class,
      paramLabel = "FILE",
      description = "Write the patterns as a .phrases file that 'compile' takes; - prints them.")
  private @Nullable Path export;

  @Mixin private final TextOptions text = new TextOptions();

  TrainPhrasesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (output != null) {
      OutputFile.checkModelName(output);
    }
    if (output == null && export == null) {
      throw SourceLocation.NOWHERE.error(
          "give -o for the model, --export for its patterns, or both");
    }
    if (Objects.equals(output, export)) {
      throw SourceLocation.NOWHERE.error("-o and --export need different files");
    }
    PhraseTrainer trainer = new PhraseTrainer().progress(terminal.progress());
    files.forEach(file -> trainer.gold(text.source(terminal, file)));
    if (export != null) {
      terminal.writeText(export, out -> out.write(trainer.export()));
    }
    if (output != null) {
      terminal.write(output, out -> trainer.train().writeTo(out));
    }
    terminal.say("collected " + trainer.summary());
  }
}
