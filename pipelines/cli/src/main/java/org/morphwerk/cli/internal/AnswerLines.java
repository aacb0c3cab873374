package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.ByteSink;

/**
 * Writes a line for each answer to each input line: the input, a tab and the answer, or +? for
 * none.
 */
final class AnswerLines {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_WARNINGS = 10;

  private final Terminal terminal;
  private final @Nullable BoundedCache<String, byte[]> cache;
  private final @Nullable Guesses guesses;
  private final ByteSink sink = new ByteSink();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private int warningCount;
  private @Nullable String firstGuess;

  /** The input that is being answered, in UTF-8. */
  private byte[] input = {};

  /** What becomes of the answers that a model only guesses. */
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
  AnswerLines(Terminal terminal, boolean cached, @Nullable Guesses guesses) {
    this.terminal = terminal;
    this.guesses = guesses;
    cache =
        cached
            ? BoundedCache.ofBytes((word, lines) -> BoundedCache.bytes(word) + 16 + lines.length)
            : null;
  }

  /** Hands each input to a model, which answers by calling {@link #add} and {@link #warn}. */
  void run(Consumer<String> model, InputWords words, OutputStream out) throws IOException {
    try {
      for (String word = words.next(); word != null; word = words.next()) {
        answer(word, model);
        reportWarnings(words);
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

  private void answer(String word, Consumer<String> model) {
    byte[] known = cache == null ? null : cache.get(word);
    if (known != null) {
      sink.write(known, 0, known.length);
    } else if (word.isEmpty()) {
      sink.write('\n');
    } else {
      int start = sink.size();
      input = word.getBytes(UTF_8);
      model.accept(word);
      if (sink.size() == start) {
        add("+?", false);
      }
      if (cache != null) {
        cache.put(word, sink.since(start));
      }
    }
  }

  void add(String answer, boolean guessed) {
    if (!guessed || guesses != Guesses.hide) {
      byte[] bytes =
          (guessed && guesses == Guesses.mark ? answer + "\tguess" : answer).getBytes(UTF_8);
      add(bytes, 0, bytes.length);
    }
  }

  void add(byte[] answer, int offset, int length) {
    sink.write(input, 0, input.length);
    sink.write('\t');
    sink.write(answer, offset, length);
    sink.write('\n');
  }

  /** Records that all answers for a word are guesses. */
  void unknown(String word) {
    firstGuess = firstGuess == null ? word : firstGuess;
  }

  void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  private void reportWarnings(InputWords words) {
    for (int i = 0; i < warnings.size() && warningCount < MOST_WARNINGS; i++) {
      String last = ++warningCount == MOST_WARNINGS ? "; no more such warnings follow" : "";
      terminal.report(
          words.place().diagnostic(warnings.get(i).severity(), warnings.get(i).message() + last));
    }
    warnings.clear();
  }
}
