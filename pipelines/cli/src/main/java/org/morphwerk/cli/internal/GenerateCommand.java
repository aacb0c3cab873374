package org.morphwerk.cli.internal;

import org.morphwerk.core.Generator;
import org.morphwerk.support.NotationLookup;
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
    options.run(
        terminal,
        new AnswerLines(
            terminal,
            NotationLookup.forms(
                switches.apply(
                    options.model(Generator.class, dictionaries, terminal), Generator.class)),
            false,
            AnswerLines.Guesses.show));
  }
}
