package org.morphwerk.cli.internal;

import java.util.ArrayList;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.List;
import java.io.Writer;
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
  private static final int BATCH = 1 << 14;
private static final int PART = 1 << 9;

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
            long read = 0;
 List<String> batch = new ArrayList<>();
 for (String line = lines.next(); line != null; line = lines.next()) {
   batch.add(word(line, lines));
   read += line.length() + 1;
   // Whoever feeds a pipe may be waiting for the answers so far.
   if (batch.size() == BATCH || !lines.ready()) {
     answer(segmenter, batch, out);
     progress.update("segmenting", read, size);
   }
 }
 answer(segmenter, batch, out);
});
}
}

/** Writes the answers to a batch in order, working on all cores, and empties it. */
private void answer(Segmenter segmenter, List<String> batch, Writer out) throws IOException {
 List<String> parts = IntStream.range(0, (batch.size() + PART - 1) / PART).parallel()
   .mapToObj(part -> answers(segmenter, batch.subList(part * PART, Math.min(batch.size(), (part + 1) * PART)))).toList();
 for (String part : parts) { out.write(part); }
 out.flush();
 batch.clear();
}

/** Takes the first column for the word, so that a gold file can be the input. */
  private static String word(String line, Lines lines) {
    String word = Spaces.strip(line);
    int tab = word.indexOf('\t');
    word = tab < 0 ? word : Spaces.strip(word.substring(0, tab));
    if (word.length() > Limit.WORD_LENGTH.value()) {
      throw lines
          .place()
          .error(Limit.WORD_LENGTH.exceeded("the length of this word, " + word.length() + ","));
    }
    return word;
}

private String answers(Segmenter segmenter, List<String> words) {
StringBuilder answer = new StringBuilder();
for (String word : words) {
answer.append(word); char separator = '\t';
    for (Morph morph : segmenter.segment(word)) {
      answer.append(separator).append(canonical ? morph.lexicalForm() : morph.surface());
      separator = ' ';
    }
    answer.append('\n');
}
return answer.toString();
  }
}
