package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Segmenter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Cuts a word a line. */
@Command(
    name = "segment",
    description = "Cut words into morphs: a word a line gives the word, a tab and its morphs.")
final class SegmentCommand implements Runnable {
  private static final int BATCH = 1 << 14;
  private static final int PART = 1 << 9;

  private final Terminal terminal;

  @Mixin private final LineOptions options = new LineOptions();

  @Option(names = "--canonical", description = "Print lexical forms: happy for happi.")
  private boolean canonical;

  SegmentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Segmenter segmenter = options.model(Segmenter.class);
    options.run(
        terminal,
        (words, out) -> {
          List<String> batch = new ArrayList<>();
          for (String word = words.next(); word != null; word = words.next()) {
            batch.add(word);
            if (batch.size() == BATCH || words.awaited()) {
              answer(segmenter, batch, out);
            }
          }
          answer(segmenter, batch, out);
        });
  }

  /** Writes the answers to a batch in order, working on all cores, and empties it. */
  private void answer(Segmenter segmenter, List<String> batch, OutputStream out)
      throws IOException {
    List<byte[]> parts =
        IntStream.range(0, (batch.size() + PART - 1) / PART)
            .parallel()
            .mapToObj(
                part ->
                    answers(
                        segmenter,
                        batch.subList(part * PART, Math.min(batch.size(), (part + 1) * PART))))
            .toList();
    for (byte[] part : parts) {
      out.write(part);
    }
    out.flush();
    batch.clear();
  }

  private byte[] answers(Segmenter segmenter, List<String> words) {
    StringBuilder answer = new StringBuilder();
    for (String word : words) {
      answer.append(word);
      char separator = '\t';
      for (Morph morph : segmenter.segment(word)) {
        answer.append(separator).append(canonical ? morph.lexicalForm() : morph.surface());
        separator = ' ';
      }
      answer.append('\n');
    }
    return answer.toString().getBytes(UTF_8);
  }
}
