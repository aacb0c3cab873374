package org.morphwerk.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Models;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Limit;
import org.morphwerk.core.internal.text.Lines;
import org.morphwerk.core.internal.text.Spaces;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Cuts a word a line. */
@Command(
    name = "segment",
    description = "Cut words into morphs: a word a line gives the word, a tab and its morphs.")
final class SegmentCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The words. Default: standard input.")
  private Path file = Path.of(Terminal.STANDARD);

  @Option(
      names = "--model",
      paramLabel = "M",
      description = "A model file or a bundled name. Default: en.")
  private String model = "en";

  @Option(names = "--canonical", description = "Print lexical forms: happy for happi.")
  private boolean canonical;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private @Nullable Path output;

  @Mixin private final TextOptions text = new TextOptions();

  SegmentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Segmenter segmenter = Models.load(model, Segmenter.class);
    // Results on the terminal would be torn up by a bar.
    Progress progress =
        Terminal.isStandard(output) || !file.toFile().isFile()
            ? Progress.NONE
            : terminal.progress();
    long size = file.toFile().length();
    try (Lines lines = text.source(terminal, file).lines()) {
      terminal.writeText(
          output,
          out -> {
            StringBuilder answer = new StringBuilder();
            long read = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
              answer.setLength(0);
              answer(segmenter, line, lines, answer);
              out.append(answer);
              if (!lines.ready()) {
                out.flush();
              }
              read += line.length() + 1;
              progress.update("segmenting", read, size);
            }
          });
    }
  }

  /** Takes the first column for the word, so that a gold file can be the input. */
  private void answer(Segmenter segmenter, String line, Lines lines, StringBuilder answer) {
    String word = Spaces.strip(line);
    int tab = word.indexOf('\t');
    word = tab < 0 ? word : Spaces.strip(word.substring(0, tab));
    if (word.length() > Limit.WORD_LENGTH.value()) {
      throw lines
          .place()
          .error(Limit.WORD_LENGTH.exceeded("the length of this word, " + word.length() + ","));
    }
    answer.append(word);
    char separator = '\t';
    for (Morph morph : segmenter.segment(word)) {
      answer.append(separator).append(canonical ? morph.lexicalForm() : morph.surface());
      separator = ' ';
    }
    answer.append('\n');
  }
}
