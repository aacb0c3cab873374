package org.morphwerk.support.notation;

import java.util.List;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.Spaces;

/**
 * A line of a grammar, with the block in braces that may follow it.
 *
 * @param parts at least one
 * @param end the place after the last part
 */
public record Statement(List<Part> parts, SourceLocation end, List<Statement> block) {
  /** What a part is. */
  public enum Type {
    WORD,
    /** Text in quotes, with its escapes undone. */
    STRING,
    SIGN
  }

  /** A word, a string or a sign. */
  public record Part(Type type, String text, SourceLocation place) {
    /** Tells whether this is a keyword or sign. A string never is. */
    public boolean is(String keyword) {
      return type != Type.STRING && text.equals(keyword);
    }
  }

  public SourceLocation place() {
    return parts.get(0).place();
  }

  /** Returns the first word, or the empty string if the statement starts with none. */
  public String keyword() {
    return parts.get(0).type() == Type.WORD ? parts.get(0).text() : "";
  }

  /** Returns the statement as it is written, as far as its first line goes. */
  public String text() {
    SourceLocation start = place();
    return String.join(
        " ",
        Spaces.split(
            start
                .excerpt()
                .substring(
                    start.column() - 1,
                    start.line() == end.line() ? end.column() - 1 : start.excerpt().length())));
  }

  /** Starts to read at the first part. */
  public Cursor cursor() {
    return new Cursor(this);
  }

  /** Starts to read after the keyword. */
  public Cursor arguments() {
    Cursor cursor = cursor();
    cursor.take();
    return cursor;
  }

  /** Starts to read after the keyword of a statement that can have no block. */
  public Cursor line() {
    refuseBlock();
    return arguments();
  }

  public void refuseBlock() {
    if (!block.isEmpty()) {
      throw end.error("no block in braces can follow here");
    }
  }
}
