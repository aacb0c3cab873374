package org.morphwerk.core.support;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;

/** Passes on notes and warnings. */
public final class Messages {
  /** The option of every compilation that asks for all warnings, not just the first few. */
  public static final String ALL_WARNINGS = "all-warnings";

  private static final int FEW = 30;

  private static volatile @Nullable Consumer<Diagnostic> terminal;

  private Messages() {}

  /** Lets the command line print the warnings of this process as it does its own. */
  public static void redirect(@Nullable Consumer<Diagnostic> warnings) {
    terminal = warnings;
  }

  /** Where messages go when a program has named no listener. */
  public static void log(Diagnostic message) {
    boolean note = message.severity() == Diagnostic.Severity.NOTE;
    Consumer<Diagnostic> warnings = terminal;
    if (warnings != null && !note) {
      warnings.accept(message);
      return;
    }
    System.getLogger("org.morphwerk")
        .log(note ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING, message);
  }

  /** Hands a compiler's messages to a listener, or if it is strict throws them as errors. */
  public static void report(
      List<Diagnostic> messages, boolean strict, Consumer<Diagnostic> listener) {
    if (!strict
        || messages.stream()
            .noneMatch(message -> message.severity() == Diagnostic.Severity.WARNING)) {
      messages.forEach(listener);
      return;
    }
    throw new InputException(
        messages.stream()
            .map(
                one ->
                    one.severity() == Diagnostic.Severity.WARNING
                        ? new Diagnostic(
                            Diagnostic.Severity.ERROR,
                            one.source(),
                            one.line(),
                            one.column(),
                            one.message(),
                            one.excerpt())
                        : one)
            .toList());
  }

  /**
   * Reports the first few warnings and a note on how to see the others, or all if that was asked
   * for.
   */
  public static void reportFirstFew(List<Diagnostic> warnings, BuildContext context) {
    int shown = context.flag(ALL_WARNINGS) ? warnings.size() : Math.min(warnings.size(), FEW);
    warnings.subList(0, shown).forEach(context::report);
    if (shown < warnings.size()) {
      context.report(
          SourceLocation.NOWHERE.note(
              "there are "
                  + (warnings.size() - shown)
                  + " more warnings; --all-warnings shows them"));
    }
  }
}
