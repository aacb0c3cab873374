package org.morphwerk.core.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/** Passes on notes and warnings. */
public final class Messages {
  private static final int FEW = 30;

  private static volatile @Nullable Consumer<Diagnostic> terminal;

  private Messages() {}

  /** Lets the command line print the warnings of this process as it does its own. */
  public static void redirect(Consumer<Diagnostic> warnings) {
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

  /** Returns the first few of some warnings, and a note on how to see the others. */
  public static List<Diagnostic> firstFew(List<Diagnostic> warnings) {
    List<Diagnostic> shown = new ArrayList<>(warnings.subList(0, Math.min(warnings.size(), FEW)));
    if (shown.size() < warnings.size()) {
      shown.add(
          SourceLocation.NOWHERE.note(
              "there are "
                  + (warnings.size() - FEW)
                  + " more warnings; --all-warnings shows them"));
    }
    return shown;
  }
}
