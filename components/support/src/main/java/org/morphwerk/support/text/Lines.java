package org.morphwerk.support.text;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;

/** The lines of a text, which may end in LF, CRLF or CR. The last needs no end. */
public final class Lines implements AutoCloseable {
  private final String name;
  private final Decoder decoder;
  private final boolean wrap;
  private boolean continued;
  private final char[] chars = new char[1 << 14];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private int number;
  private String current = "";

  Lines(String name, Decoder decoder, boolean wrap) {
    this.wrap = wrap;
    this.name = name;
    this.decoder = decoder;
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() {
    StringBuilder start = null;
    while (position < limit || fill()) {
      if (afterCarriageReturn) {
        afterCarriageReturn = false;
        position += chars[position] == '\n' ? 1 : 0;
        continue;
      }
      int from = position;
      int to = from;
      boolean breakAtSpace = wrap && start != null && start.length() > chars.length;
      while (to < limit
          && chars[to] != '\n'
          && chars[to] != '\r'
          && !(breakAtSpace && chars[to] == ' ')) {
        to++;
      }
      if ((start == null ? 0 : start.length()) + to - from > Limit.LINE_LENGTH.value()) {
        throw new SourceLocation(name, number + 1, 0, "")
            .error(Limit.LINE_LENGTH.exceeded("the length of this line"));
      }
      if (to < limit) {
        afterCarriageReturn = chars[to] == '\r';
        position = to + 1;
        return found(
            chars[to] == ' ',
            start == null
                ? new String(chars, from, to - from)
                : start.append(chars, from, to - from).toString());
      }
      start = (start == null ? new StringBuilder() : start).append(chars, from, to - from);
      position = to;
    }
    return start == null ? null : found(false, start.toString());
  }

  private boolean fill() {
    position = 0;
    limit = Math.max(0, decoder.read(chars));
    return limit > 0;
  }

  private String found(boolean unfinished, String line) {
    number += continued ? 0 : 1;
    continued = unfinished;
    // Files that were joined end to end keep their byte-order marks.
    current = !line.isEmpty() && line.charAt(0) == '\uFEFF' ? line.substring(1) : line;
    return current;
  }

  /** Returns the place of the line that was read last. */
  public SourceLocation place() {
    return new SourceLocation(name, number, 0, current);
  }

  /** Tells whether more input is at hand; if not, a co-process should flush its answers. */
  public boolean ready() {
    return position + (afterCarriageReturn ? 1 : 0) < limit || decoder.ready();
  }

  @Override
  public void close() {
    decoder.close();
  }
}
