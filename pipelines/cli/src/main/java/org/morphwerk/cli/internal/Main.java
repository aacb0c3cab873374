package org.morphwerk.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.InputException;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code morphwerk} command. */
@Command(
    name = "morphwerk",
    description = "Tells what words are made of.",
    synopsisSubcommandLabel = "COMMAND",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    usageHelpWidth = 100,
    versionProvider = Main.class)
public final class Main implements CommandLine.IVersionProvider {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show stack traces.")
  private boolean debug;

  @Override
  public String[] getVersion() {
    return new String[] {"morphwerk " + Version.number()};
  }

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(Terminal.ofProcess(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    Main main = new Main();
    Messages.redirect(terminal::reportOnce);
    try {
      Optional<LookupCommand> plain = LookupCommand.ofPlainArguments(terminal, arguments);
      return plain.isPresent()
          ? main.run(plain.get(), terminal)
          : main.commandLine(terminal, arguments).execute(arguments);
    } catch (OutOfMemoryError e) {
      return main.refuse(
          "error: out of memory; give Java more, as with JAVA_OPTS=-Xmx8g, or split the input",
          e,
          terminal);
    } catch (StackOverflowError e) {
      return main.refuse(
          "error: out of stack; give Java more, as with JAVA_OPTS=-Xss64m", e, terminal);
    } finally {
      terminal.clearProgress();
    }
  }

  /** Returns the commands and their options, to look at and not to run. */
  static CommandLine allCommands() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Main()
        .commandLine(
            new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), false));
  }

  private int run(Runnable command, Terminal terminal) {
    try {
      command.run();
      return DONE;
    } catch (RuntimeException e) {
      return failed(e, terminal);
    }
  }

  private CommandLine commandLine(Terminal terminal, String... arguments) {
    CommandLine line = new CommandLine(this);
    List<Object> commands =
        List.of(
            new AnalyzeCommand(terminal),
            new SegmentCommand(terminal),
            new LookupCommand(terminal),
            new GenerateCommand(terminal),
            new ExplainCommand(terminal),
            new CompileCommand(terminal),
            new TrainCommand(),
            new ScoreCommand(terminal),
            new EvaluateCommand(terminal),
            new TermsCommand(terminal),
            new LanguageCommand(),
            new GoldCommand());
    // Picocli takes a while to read a command's options, so it gets only the one that was asked
    // for.
    List<Object> named =
        commands.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command
                            .getClass()
                            .getAnnotation(Command.class)
                            .name()
                            .equals(arguments[0]))
            .toList();
    for (Object command : named.isEmpty() ? commands : named) {
      line.addSubcommand(withActions(command, terminal));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.helpWriter())
        .setErr(terminal.errorWriter())
        .setParameterExceptionHandler((problem, given) -> badUsage(problem, terminal))
        .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, terminal));
    return line;
  }

  private static Object withActions(Object command, Terminal terminal) {
    if (command instanceof TrainCommand) {
      return new CommandLine(command)
          .addSubcommand(new TrainTaggerCommand(terminal))
          .addSubcommand(new TrainSegmenterCommand(terminal))
          .addSubcommand(new TrainRulesCommand(terminal))
          .addSubcommand(new TrainPhrasesCommand(terminal));
    }
    if (command instanceof LanguageCommand) {
      return new CommandLine(command)
          .addSubcommand(new LanguageListCommand(terminal))
          .addSubcommand(new LanguageAddCommand(terminal));
    }
    if (command instanceof GoldCommand) {
      return new CommandLine(command)
          .addSubcommand(new GoldListCommand(terminal))
          .addSubcommand(new GoldFetchCommand(terminal));
    }
    return command;
  }

  private static int badUsage(CommandLine.ParameterException problem, Terminal terminal) {
    CommandLine command = problem.getCommandLine();
    terminal.say("error: " + surplus(problem).orElse(problem.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
    terminal.say(
        command.getSubcommands().isEmpty()
            ? "See '" + command.getCommandSpec().qualifiedName() + " --help'."
            : command.getUsageMessage().stripTrailing());
    return BAD_INPUT;
  }

  /** Describes a surplus argument, which picocli names only by its index. */
  private static Optional<String> surplus(CommandLine.ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && !unmatched.getUnmatched().isEmpty()
        && command.getSubcommands().isEmpty()) {
      return Optional.of(
          "'%s' is one argument too many; this command takes %s"
              .formatted(
                  unmatched.getUnmatched().get(0),
                  command.getCommandSpec().positionalParameters().isEmpty()
                      ? "each file after its option"
                      : "one file by itself, and any other after its option"));
    }
    return Optional.empty();
  }

  private int failed(Exception problem, Terminal terminal) {
    if (problem instanceof Terminal.ClosedPipe) {
      return DONE;
    }
    return refuse(
        problem instanceof InputException
            ? String.valueOf(problem.getMessage())
            : "error: a fault in Morphwerk: " + problem + "; --debug shows where",
        problem,
        terminal);
  }

  private int refuse(String message, Throwable problem, Terminal terminal) {
    terminal.say(message);
    if (debug) {
      problem.printStackTrace(terminal.errorWriter());
      terminal.errorWriter().flush();
    }
    return BAD_INPUT;
  }

  /** Groups the commands that train. */
  @Command(
      name = "train",
      description = "Learn a model from data.",
      synopsisSubcommandLabel = "KIND")
  static final class TrainCommand {}

  /** Groups the commands on the languages that are learned from public treebanks. */
  @Command(
      name = "language",
      description = "Add a language by learning from its treebank, or list the languages.",
      synopsisSubcommandLabel = "ACTION")
  static final class LanguageCommand {}

  /** Groups the commands on the catalogue of public data sets. */
  @Command(
      name = "gold",
      description = "List the public data sets, or fetch one.",
      synopsisSubcommandLabel = "ACTION")
  static final class GoldCommand {}
}
