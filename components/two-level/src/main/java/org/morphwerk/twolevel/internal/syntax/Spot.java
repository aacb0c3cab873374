package org.morphwerk.twolevel.internal.syntax;

import org.morphwerk.core.internal.Place;

/** A point in a grammar file. It becomes a {@link Place} only if a message needs it. */
public record Spot(SourceFile file, int offset) {
  public Place place() {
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
