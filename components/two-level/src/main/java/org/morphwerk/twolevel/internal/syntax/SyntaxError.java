package org.morphwerk.twolevel.internal.syntax;

import org.morphwerk.support.ErrorCollector;

/** A syntax error, thrown up to the point where the parser can resume. */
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

  void report(SourceFile file, ErrorCollector errors) {
    errors.add(file.place(offset), String.valueOf(getMessage()));
  }
}
