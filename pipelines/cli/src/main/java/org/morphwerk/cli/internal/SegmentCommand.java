package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Morph;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.segmentation.SubwordText;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Limit;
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

  @Option(
      names = "--best",
      paramLabel = "N",
      description =
          "Print up to N analyses of each word, a line each, with the probability after a second"
              + " tab.")
  private @Nullable Integer best;

  @Option(names = "--text", description = "Take running text, and put '@@ ' between its morphs.")
  private boolean running;

  @Option(names = "--undo", description = "Give back the text from which --text made this one.")
  private boolean undo;

  @Option(names = "--no-cache", description = "Cut a word again each time that it comes.")
  private boolean noCache;

  SegmentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    if (best != null && (best < 1 || best > Limit.READINGS.value())) {
      throw SourceLocation.NOWHERE.error(
          best < 1
              ? "--best must be 1 or more, not " + best
              : Limit.READINGS.exceeded("--best " + best));
    }
    if ((running || undo) && (canonical || best != null)) {
      throw SourceLocation.NOWHERE.error(
          "running text keeps its letters, so it takes no --canonical or --best");
    }
    if (undo) {
      options.pass(terminal, SubwordText::join);
      return;
    }
    Segmenter segmenter = options.model(Segmenter.class);
    if (running) {
      options.pass(
          terminal, (text, out) -> SubwordText.split(segmenter, text, out, terminal::report));
      return;
    }
    Function<String, String> fresh = word -> answer(segmenter, word);
    Function<String, String> lines =
        noCache
            ? fresh
            : BoundedCache.<String, String>ofBytes((key, text) -> 2 * BoundedCache.bytes(text))
                .around(fresh);
    options.run(
        terminal,
        (words, out) -> {
          List<String> batch = new ArrayList<>();
          boolean said = false;
          for (String word = words.next(); word != null; word = words.next()) {
            if (!said && word.indexOf(' ') > 0) {
              said = true;
              terminal.report(
                  words
                      .place()
                      .note(
                          "all up to a tab is taken for one word, spaces too; for running text use"
                              + " --text"));
            }
            batch.add(word);
            if (batch.size() == BATCH || words.awaited()) {
              answer(lines, batch, out);
            }
          }
          answer(lines, batch, out);
        });
  }

  /** Writes the answers to a batch in order, working on all cores, and empties it. */
  private static void answer(Function<String, String> lines, List<String> batch, OutputStream out)
      throws IOException {
    List<byte[]> parts =
        IntStream.range(0, (batch.size() + PART - 1) / PART)
            .parallel()
            .mapToObj(
                part ->
                    batch.subList(part * PART, Math.min(batch.size(), (part + 1) * PART)).stream()
                        .map(lines)
                        .collect(Collectors.joining())
                        .getBytes(UTF_8))
            .toList();
    for (byte[] part : parts) {
      out.write(part);
    }
    out.flush();
    batch.clear();
  }

  private String answer(Segmenter segmenter, String word) {
    StringBuilder answer = new StringBuilder();
    if (best == null) {
      return append(word, segmenter.segment(word), answer).append('\n').toString();
    }
    List<Reading> readings = segmenter.best(word, best);
    for (Reading reading : readings) {
      append(word, reading.morphs(), answer)
          .append(String.format(Locale.ROOT, "\t%.4f\n", Math.exp(reading.score())));
    }
    // A dictionary has no reading for a word that it lacks, and the word must not be lost.
    return readings.isEmpty()
        ? append(word, segmenter.segment(word), answer) + "\n"
        : answer.toString();
  }

  private StringBuilder append(String word, List<Morph> morphs, StringBuilder answer) {
    answer.append(word);
    char separator = '\t';
    for (Morph morph : morphs) {
      String form = canonical ? morph.lexicalForm() : morph.surface();
      if (!form.isEmpty()) {
        answer.append(separator).append(form);
        separator = ' ';
      }
    }
    return answer;
  }
}
