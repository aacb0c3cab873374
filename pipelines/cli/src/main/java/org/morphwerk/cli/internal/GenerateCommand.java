package org.morphwerk.cli.internal;

import java.util.function.Consumer;
import org.morphwerk.core.Generator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Generates from a reading a line. */
@Command(
    name = "generate",
    description = "Generate words from readings: a line for each form, best first, or +? for none.")
final class GenerateCommand implements Runnable {
  private final Terminal terminal;

  @Mixin private final LineOptions options = new LineOptions();

  @Mixin private final UserDictionaries dictionaries = new UserDictionaries();
  @Mixin private final RuleSwitches switches = new RuleSwitches();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Generator generator =
        switches.apply(options.model(Generator.class, dictionaries, terminal), Generator.class);
    AnswerLines lines = new AnswerLines(terminal, false, AnswerLines.Guesses.show);
    Consumer<String> forms =
        reading -> generator.generate(reading, lines::warn).forEach(form -> lines.add(form, false));
    options.run(terminal, (readings, out) -> lines.run(forms, readings, out));
  }
}
