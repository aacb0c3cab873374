package org.morphwerk.support.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;

/**
 * Splits a grammar into statements. A statement ends at a semicolon or at the end of its line,
 * unless the line ends inside round brackets or with a comma or a bar. {@code #} starts a comment.
 */
public final class Statements {
  private static final String SIGNS = "{}()|*+?=,^$.<>:;!";
  private static final String QUOTES = "\"“”„";

  private final ErrorCollector errors = new ErrorCollector();
  private final Deque<Open> blocks = new ArrayDeque<>();
  private final Deque<SourceLocation> brackets = new ArrayDeque<>();
  private final List<Statement.Part> parts = new ArrayList<>();
  private List<Statement> current = new ArrayList<>();
  private SourceLocation end = SourceLocation.NOWHERE;

  /** A statement whose block is being read, and the statements before it. */
  private record Open(List<Statement.Part> parts, SourceLocation brace, List<Statement> before) {}

  private Statements() {}

  public static List<Statement> parse(String name, String text) {
    Statements reader = new Statements();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      reader.line(new SourceLocation(name, ++number, 0, NormalForm.text(lines.next())));
    }
    reader.finish();
    for (Open open : reader.blocks) {
      reader.errors.add(open.brace(), "this brace is never closed");
    }
    reader.errors.throwIfAny();
    return List.copyOf(reader.current);
  }

  private void line(SourceLocation place) {
    String line = place.excerpt();
    int before = parts.size();
    for (int at = 0; at < line.length() && line.charAt(at) != '#'; ) {
      at = Spaces.isSpace(line.charAt(at)) ? at + 1 : part(line, at, place.atColumn(at + 1));
    }
    Statement.Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    boolean blank = parts.size() == before && Spaces.strip(line).isEmpty();
    if (last != null && (blank || (brackets.isEmpty() && !last.is(",") && !last.is("|")))) {
      finish();
    }
  }

  /** Reads what starts at an offset, and returns where it ends. */
  private int part(String line, int from, SourceLocation place) {
    if (QUOTES.indexOf(line.charAt(from)) >= 0) {
      return string(line, from, place);
    }
    int to = from + signLength(line, from);
    if (to > from) {
      sign(line.substring(from, to), place);
      return to;
    }
    while (to < line.length()
        && !Spaces.isSpace(line.charAt(to))
        && line.charAt(to) != '#'
        && QUOTES.indexOf(line.charAt(to)) < 0
        && signLength(line, to) == 0) {
      to++;
    }
    add(Statement.Type.WORD, line.substring(from, to), place, to - from);
    return to;
  }

  private static int signLength(String line, int at) {
    if (line.startsWith("->", at)) {
      return 2;
    }
    boolean decimalPoint =
        line.charAt(at) == '.'
            && at > 0
            && at + 1 < line.length()
            && Character.isDigit(line.charAt(at - 1))
            && Character.isDigit(line.charAt(at + 1));
    return SIGNS.indexOf(line.charAt(at)) >= 0 && !decimalPoint ? 1 : 0;
  }

  private int string(String line, int from, SourceLocation place) {
    // Curly quotes, as a word processor makes them, close each other; a straight one keeps them.
    String closing = line.charAt(from) == '"' ? "\"" : QUOTES;
    StringBuilder text = new StringBuilder();
    for (int at = from + 1; at < line.length(); at++) {
      if (closing.indexOf(line.charAt(at)) >= 0) {
        add(Statement.Type.STRING, text.toString(), place, at + 1 - from);
        return at + 1;
      }
      at += line.charAt(at) == '\\' && at + 1 < line.length() ? 1 : 0;
      text.append(line.charAt(at));
    }
    errors.add(place, "this quote is not closed on its line");
    brackets.clear();
    return line.length();
  }

  private void add(Statement.Type type, String text, SourceLocation place, int length) {
    parts.add(new Statement.Part(type, text, place));
    end = place.atColumn(place.column() + length);
  }

  private void sign(String sign, SourceLocation place) {
    switch (sign) {
      case ";" -> finish();
      case "{" -> open(place);
      case "}" -> close(place);
      default -> {
        if (sign.equals("(")) {
          brackets.push(place);
          checkDepth(brackets.size(), place);
        } else if (sign.equals(")") && brackets.poll() == null) {
          errors.add(place, "this bracket closes none");
        }
        add(Statement.Type.SIGN, sign, place, sign.length());
      }
    }
  }

  private static void checkDepth(int depth, SourceLocation place) {
    if (depth > Limit.NESTING_DEPTH.value()) {
      throw place.error(Limit.NESTING_DEPTH.exceeded("the depth of nesting"));
    }
  }

  private void open(SourceLocation brace) {
    checkBrackets();
    // The brace may stand on a line of its own.
    if (parts.isEmpty()
        && !current.isEmpty()
        && current.get(current.size() - 1).block().isEmpty()) {
      parts.addAll(current.remove(current.size() - 1).parts());
    }
    if (parts.isEmpty()) {
      errors.add(brace, "a block needs a statement before it");
    }
    blocks.push(new Open(List.copyOf(parts), brace, current));
    checkDepth(blocks.size(), brace);
    parts.clear();
    current = new ArrayList<>();
  }

  private void close(SourceLocation brace) {
    finish();
    Open open = blocks.poll();
    if (open == null) {
      errors.add(brace, "this brace closes none");
      return;
    }
    open.before().add(new Statement(open.parts(), open.brace(), List.copyOf(current)));
    current = open.before();
  }

  private void checkBrackets() {
    if (!brackets.isEmpty()) {
      errors.add(brackets.getFirst(), "this bracket is never closed");
      brackets.clear();
    }
  }

  private void finish() {
    checkBrackets();
    if (!parts.isEmpty()) {
      current.add(new Statement(List.copyOf(parts), end, List.of()));
      parts.clear();
    }
  }
}
