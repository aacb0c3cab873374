package org.morphwerk.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Reading;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.NotationLookup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Analyses a word a line. */
@Command(
    name = "lookup",
    description = "Analyse words: a line for each reading, best first, or +? for none.")
final class LookupCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final LineOptions options = new LineOptions();

  @Option(names = "--lemmas", description = "Print lemmas in place of readings.")
  private boolean lemmas;

  @Option(names = "--no-cache", description = "Look a word up again each time that it comes.")
  private boolean noCache;

  @Option(
      names = "--stems",
      description = "Print every possible stem in place of readings: lemmas, then roots.")
  private boolean stems;

  @Option(
      names = "--guesses",
      paramLabel = "HOW",
      description =
          "For words that the lexicon lacks: show its guesses, mark them in a third column, or hide"
              + " them. Default: show them, and count them in a note.")
  private AnswerLines.@Nullable Guesses guesses;

  @Mixin private final UserDictionaries dictionaries = new UserDictionaries();
  @Mixin private final RuleSwitches switches = new RuleSwitches();

  LookupCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Reads the commonest command lines. Starting picocli takes as long as 200,000 look-ups. */
  static Optional<LookupCommand> ofPlainArguments(Terminal terminal, String... arguments) {
    LookupCommand command = new LookupCommand(terminal);
    boolean plain = arguments.length > 0 && arguments[0].equals("lookup");
    String model = null;
    String file = null;
    for (int i = 1; i < arguments.length && plain; i++) {
      if (arguments[i].equals("--no-cache")) {
        command.noCache = true;
      } else if (arguments[i].equals("--model") && model == null && i + 1 < arguments.length) {
        model = arguments[++i];
      } else {
        plain = file == null && !arguments[i].startsWith("-");
        file = arguments[i];
      }
    }
    if (!plain || (model != null && model.startsWith("-"))) {
      return Optional.empty();
    }
    command.options.set(model == null ? "en" : model, file == null ? Terminal.STANDARD : file);
    return Optional.of(command);
  }

  @Override
  public void run() {
    Analyzer analyzer =
        switches.apply(options.model(Analyzer.class, dictionaries, terminal), Analyzer.class);
    if (lemmas && stems) {
      throw SourceLocation.NOWHERE.error("give --lemmas or --stems, not both");
    }
    if (lemmas && !analyzer.hasLemmas()) {
      throw SourceLocation.NOWHERE.error("this model is a segmenter, and knows no lemmas");
    }
    AnswerLines lines = new AnswerLines(terminal, !noCache, guesses);
    Consumer<String> lookup =
        !lemmas && !stems && analyzer instanceof NotationLookup transducer
            ? transducer.newLookup(lines::add, lines::warn)
            : word -> answer(word, analyzer, lines);
    options.run(terminal, (words, out) -> lines.run(lookup, words, out));
  }

  private void answer(String word, Analyzer analyzer, AnswerLines lines) {
    List<Reading> readings = analyzer.analyze(word, lines::warn);
    // A segmenter has no lexicon that could lack a word.
    boolean lexicon = analyzer.hasLemmas();
    boolean unknown = lexicon && !readings.isEmpty();
    // Comparing a few long answers is faster than hashing them.
    List<String> seen = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      unknown &= reading.guessed();
      String answer = lemmas ? reading.lemma().orElse(reading.notation()) : reading.notation();
      if (!stems && !seen.contains(answer)) {
        seen.add(answer);
        lines.add(answer, lexicon && reading.guessed());
      }
    }
    if (stems) {
      for (String stem : analyzer.stems(word)) {
        lines.add(stem, unknown);
      }
    }
    if (unknown) {
      lines.unknown(word);
    }
  }
}
