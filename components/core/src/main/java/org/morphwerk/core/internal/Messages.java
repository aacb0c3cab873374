package org.morphwerk.core.internal;

import org.morphwerk.core.Diagnostic;

/** Where messages go when a program has named no listener. */
public final class Messages {
  private Messages() {}

  public static void log(Diagnostic message) {
    boolean note = message.severity() == Diagnostic.Severity.NOTE;
    System.getLogger("org.morphwerk")
        .log(note ? System.Logger.Level.DEBUG : System.Logger.Level.WARNING, message);
  }
}
