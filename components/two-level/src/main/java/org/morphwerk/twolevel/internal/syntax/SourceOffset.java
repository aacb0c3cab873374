package org.morphwerk.twolevel.internal.syntax;

import org.morphwerk.core.SourceLocation;

/** A point in a grammar file. It becomes a {@link SourceLocation} only if a message needs it. */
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
