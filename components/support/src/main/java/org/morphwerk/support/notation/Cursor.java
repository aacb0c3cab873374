package org.morphwerk.support.notation;

import java.util.Collection;
import java.util.Set;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.text.Spaces;

/**
 * Reads the parts of a statement one after the other, and throws an error for an unexpected one.
 */
public final class Cursor {
  private final Statement statement;
  private int next;

  Cursor(Statement statement) {
    this.statement = statement;
  }

  public boolean atEnd() {
    return next == statement.parts().size();
  }

  /** Returns the place of the next part, or of the end. */
  public SourceLocation place() {
    return atEnd() ? statement.end() : statement.parts().get(next).place();
  }

  /** Tells whether a keyword or sign is next. */
  public boolean at(String keyword) {
    return !atEnd() && statement.parts().get(next).is(keyword);
  }

  public boolean at(Statement.Type type) {
    return !atEnd() && statement.parts().get(next).type() == type;
  }

  /** Tells whether a word is next, and a sign after it. */
  public boolean atWordBefore(String sign) {
    return at(Statement.Type.WORD)
        && next + 1 < statement.parts().size()
        && statement.parts().get(next + 1).is(sign);
  }

  /** Tells whether {@code name=?} is next, which starts a feature with a variable. */
  public boolean atVariable() {
    return atWordBefore("=")
        && next + 2 < statement.parts().size()
        && statement.parts().get(next + 2).is("?");
  }

  /** Tells whether a word is next that is none of these keywords. */
  public boolean atWordOutside(Set<String> keywords) {
    return at(Statement.Type.WORD) && !keywords.contains(statement.parts().get(next).text());
  }

  String take() {
    return statement.parts().get(next++).text();
  }

  public boolean takeIf(String keyword) {
    boolean found = at(keyword);
    next += found ? 1 : 0;
    return found;
  }

  public void expect(String keyword) {
    if (!takeIf(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  public void expectEnd() {
    if (!atEnd()) {
      throw unexpected("the end of the line");
    }
  }

  /** Takes a word. {@code what} names it in the error. */
  public String word(String what) {
    if (!at(Statement.Type.WORD)) {
      throw unexpected(what);
    }
    return take();
  }

  /** Takes a word or a string. */
  public String text(String what) {
    return at(Statement.Type.STRING) ? take() : word(what);
  }

  /** Takes a word that must be one of some. */
  public String oneOf(String what, Collection<String> known) {
    SourceLocation place = place();
    String word = word((what.matches("[aeio].*") ? "an " : "a ") + what);
    if (!known.contains(word)) {
      throw place.error(Choices.unknown(what, word, known));
    }
    return word;
  }

  /** Takes a name that is new, and the sign {@code =} after it. */
  public String definition(Collection<String> taken) {
    SourceLocation place = place();
    String name = word("a name");
    if (taken.contains(name)) {
      throw place.error("the name '" + name + "' is taken already");
    }
    expect("=");
    return name;
  }

  /** Takes a number that is not negative. */
  public double number() {
    if (!at(Statement.Type.WORD)
        || !statement.parts().get(next).text().matches("\\d{1,15}(\\.\\d+)?")) {
      throw unexpected("a number");
    }
    return Double.parseDouble(take());
  }

  /** Takes a number that may be negative. */
  public double signedNumber() {
    return at(Statement.Type.WORD)
            && statement.parts().get(next).text().matches("-\\d{1,15}(\\.\\d+)?")
        ? Double.parseDouble(take())
        : number();
  }

  /** Tells whether the next part follows the last with no space between. */
  public boolean touches() {
    SourceLocation place = place();
    return !atEnd()
        && place.column() > 1
        && !Spaces.isSpace(place.excerpt().charAt(place.column() - 2));
  }

  /** Returns the error for a next part that is not what was wanted. */
  public InputException unexpected(String wanted) {
    return place()
        .error(
            atEnd()
                ? wanted + " is missing here"
                : wanted + " is expected here, not '" + statement.parts().get(next).text() + "'");
  }
}
