package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Answers;
import org.morphwerk.support.ByteSink;

/** Writes a line for each answer to each word: the word, a tab and the answer, or +? for none. */
final class AnswerLines implements LineOptions.Answering {
  private static final int BUFFER = 1 << 16;
  private static final int CACHED_BYTES = 1 << 25;
  private static final int MOST_WARNINGS = 10;

  private final Terminal terminal;
  private final Function<String, Answers> model;
  private final @Nullable Map<String, byte[]> cache;
  private final ByteSink sink = new ByteSink();
  private long cachedBytes;
  private int warnings;

  private final @Nullable Guesses guesses;
  private @Nullable String firstGuess;

  /** What becomes of the answers for a word that the model only guesses at. */
  enum Guesses {
    show,
    mark,
    hide
  }

  /**
   * Prepares to answer.
   *
   * @param guesses null to show them, and to say so in a note
   */
  AnswerLines(
      Terminal terminal,
      Function<String, Answers> model,
      boolean cached,
      @Nullable Guesses guesses) {
    this.guesses = guesses;
    this.terminal = terminal;
    this.model = model;
    cache = cached ? new HashMap<>() : null;
  }

  @Override
  public void answer(InputWords words, OutputStream out) throws IOException {
    try {
      for (String word = words.next(); word != null; word = words.next()) {
        answer(word, words);
        if (sink.size() > BUFFER || words.awaited()) {
          sink.drainTo(out);
          out.flush();
        }
      }
    } finally {
      sink.drainTo(out);
    }
    if (guesses == null && firstGuess != null) {
      out.flush();
      terminal.report(
          SourceLocation.NOWHERE.note(
              "the readings of words that the lexicon lacks, such as '"
                  + firstGuess
                  + "', are guesses; --guesses mark shows which"));
    }
  }

  private void answer(String word, InputWords words) {
    byte[] known = cache == null ? null : cache.get(word);
    if (known != null) {
      sink.write(known, 0, known.length);
      return;
    }
    if (word.isEmpty()) {
      sink.write('\n');
      return;
    }
    int start = sink.size();
    byte[] bytes = word.getBytes(UTF_8);
    Answers answers = model.apply(word);
    firstGuess =
        firstGuess == null && answers.known() == 0 && answers.size() > 0 ? word : firstGuess;
    int size = guesses == Guesses.hide ? answers.known() : answers.size();
    for (int rank = 0; rank < Math.max(1, size); rank++) {
      sink.write(bytes, 0, bytes.length);
      sink.write('\t');
      if (rank < size) {
        answers.write(rank, sink);
        if (guesses == Guesses.mark && rank >= answers.known()) {
          sink.write("\tguess");
        }
      } else {
        sink.write('+');
        sink.write('?');
      }
      sink.write('\n');
    }
    String fault = answers.capped() ? Answers.cappedMessage(word) : answers.fault();
    if (fault != null && warnings++ < MOST_WARNINGS) {
      terminal.report(
          words
              .place()
              .warning(
                  fault + (warnings == MOST_WARNINGS ? "; no more such warnings follow" : "")));
    }
    if (cache != null) {
      // An entry costs about a hundred bytes beside its text.
      cachedBytes += sink.size() - start + 100;
      if (cachedBytes > CACHED_BYTES) {
        cache.clear();
        cachedBytes = 0;
      }
      cache.put(word, sink.since(start));
    }
  }
}
