package org.morphwerk.twolevel.internal.syntax;

import org.morphwerk.core.SourceLocation;

/**
 * An offset in a grammar file. It is converted into a {@link SourceLocation} only for a message.
 */
public record SourceOffset(SourceFile file, int offset) {
  public SourceLocation place() {
    return file.place(offset);
  }

  public int line() {
    return file.line(offset);
  }

  @Override
  public String toString() {
    return file.name() + ":" + line();
  }
}
