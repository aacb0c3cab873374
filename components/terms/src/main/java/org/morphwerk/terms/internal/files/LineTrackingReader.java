package org.morphwerk.terms.internal.files;

import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.TextSource;

/** Hands a text to a parser, and keeps the last lines so that a message can show one. */
final class LineTrackingReader extends Reader {
  /** In characters: several times what the parser reads ahead. */
  private static final int KEPT = 1 << 16;

  private final String name;
  private final Lines lines;
  private final Deque<SourceLocation> recent = new ArrayDeque<>();
  private int kept;
  private int number;
  private String piece = "";
  private int position;

  LineTrackingReader(TextSource source) {
    name = source.name();
    lines = source.wrappedLines();
  }

  @Override
  public int read(char[] chars, int from, int length) {
    int count = 0;
    while (count < length && (position < piece.length() || advance())) {
      int taken = Math.min(length - count, piece.length() - position);
      piece.getChars(position, position + taken, chars, from + count);
      position += taken;
      count += taken;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private boolean advance() {
    String next = lines.next();
    if (next == null) {
      return false;
    }
    SourceLocation place = lines.place();
    piece = (number == 0 ? "" : place.line() == number ? " " : "\n") + next;
    position = 0;
    if (place.line() > number) {
      while (kept > KEPT && recent.size() > 1) {
        kept -= recent.remove().excerpt().length() + 1;
      }
      recent.add(place);
      kept += next.length() + 1;
    }
    number = place.line();
    return true;
  }

  /** Returns a location, with the text of its line if that is still buffered. */
  SourceLocation place(int line, int column) {
    return recent.stream()
        .filter(place -> place.line() == line && column <= place.excerpt().length() + 1)
        .findFirst()
        .orElse(new SourceLocation(name, line, 0, ""))
        .atColumn(column);
  }

  @Override
  public void close() {
    lines.close();
  }
}
