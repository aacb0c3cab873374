package org.morphwerk.core;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Bad input: a file, model or parameter that cannot be used. Its message is fit to show to users.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Diagnostic> diagnostics;

  /** Reports one error or several. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the errors one by one. After serialisation only their joint message is left. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
