package org.morphwerk.twolevel.internal.syntax;

import org.morphwerk.support.Errors;

/** Unwinds a parser to where it can go on after a fault. */
final class SyntaxError extends RuntimeException {
  static final String STRAY_QUOTE =
      "this quote is not closed on its line; a quote that is a symbol is written %\"";

  private static final long serialVersionUID = 1L;

  private final int offset;

  SyntaxError(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  int offset() {
    return offset;
  }

  void report(SourceFile file, Errors errors) {
    errors.add(file.place(offset), String.valueOf(getMessage()));
  }
}
