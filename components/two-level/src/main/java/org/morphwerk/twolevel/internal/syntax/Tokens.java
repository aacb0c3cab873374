package org.morphwerk.twolevel.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a twolc file, or of a regular expression in a lexc file, with one of look-ahead.
 */
final class Tokens {
  private static final List<String> TWOLC_SIGNS =
      List.of("/<==", "<==>", "/<=", "<=>", "<==", "==>", "<=", "=>", "<[", "]>", "$.");
  private static final String TWOLC_SINGLES = ";:_[](){}*+/\\|&-~$^?=";
  private static final List<String> LEXC_SIGNS =
      List.of(
          ".O.", ".P.", ".p.", ".-u.", ".-l.", ".m>.", ".<m.", "@\"", "@re\"", "@txt\"", "@bin\"",
          "(->)", "<->", "@->", ".#.", ".o.", ".x.", "->", "<-", "=>", "::", "$.", "$?", ".r", ".i",
          ".u", ".l", ".1", ".2");
  private static final String LEXC_SINGLES = ";:_[](){}*+/\\|&-~$^?=<>";
  private static final String VARIABLES = "Rule-variables";

  private final SourceFile file;
  private final String text;
  private final boolean twolc;
  private final List<String> signs;
  private final String singles;
  private Token next;
  private int previousEnd;

  /** What a token is. */
  enum Type {
    /** A run of ordinary characters. */
    WORD,
    /** The same with an escape in it, which makes it no keyword. */
    ESCAPED,
    QUOTED,
    SIGN,
    /** A quote that its line does not close. */
    STRAY,
    END
  }

  /** A token, with its escapes undone. */
  record Token(Type type, String text, int start, int end) {
    boolean is(String sign) {
      return type == Type.SIGN && text.equals(sign);
    }

    boolean isKeyword(String word) {
      return type == Type.WORD && text.equals(word);
    }

    boolean isWord() {
      return type == Type.WORD || type == Type.ESCAPED;
    }
  }

  Tokens(SourceFile file, int start, boolean twolc) {
    this.file = file;
    this.twolc = twolc;
    text = file.text();
    signs = twolc ? TWOLC_SIGNS : LEXC_SIGNS;
    singles = twolc ? TWOLC_SINGLES : LEXC_SINGLES;
    previousEnd = start;
    next = scan(start);
  }

  SourceFile file() {
    return file;
  }

  Token peek() {
    return next;
  }

  Token peekSecond() {
    return scan(next.end());
  }

  Token take() {
    Token taken = next;
    skipTo(taken.end());
    return taken;
  }

  /** Goes on from an offset, after the parser has read some characters itself. */
  void skipTo(int offset) {
    previousEnd = offset;
    next = scan(offset);
  }

  int previousEnd() {
    return previousEnd;
  }

  /** Tells whether the next token follows the last with no space between. */
  boolean touches() {
    return next.start() == previousEnd;
  }

  boolean takeIf(String sign) {
    boolean found = next.is(sign);
    if (found) {
      take();
    }
    return found;
  }

  /** Returns the error for a next token that is not what was wanted. */
  SyntaxError unexpected(String wanted) {
    if (next.type() == Type.STRAY) {
      return new SyntaxError(next.start(), SyntaxError.STRAY_QUOTE);
    }
    if (next.type() == Type.END) {
      return new SyntaxError(previousEnd, wanted + " is expected, and the file ends");
    }
    String hint =
        next.type() == Type.SIGN && next.text().length() == 1
            ? "; as a symbol it is written %" + next.text()
            : "";
    return new SyntaxError(
        next.start(),
        wanted
            + " is expected here, not '"
            + text.substring(next.start(), next.end())
            + "'"
            + hint);
  }

  private Token scan(int from) {
    int start = file.skipBlank(from);
    if (start == text.length()) {
      return new Token(Type.END, "", start, start);
    }
    if (text.charAt(start) == '"') {
      int close = file.closingQuote(start);
      return close < 0
          ? new Token(Type.STRAY, "\"", start, start + 1)
          : new Token(Type.QUOTED, text.substring(start + 1, close), start, close + 1);
    }
    if (twolc && text.startsWith(VARIABLES, start)) {
      return new Token(Type.WORD, VARIABLES, start, start + VARIABLES.length());
    }
    String sign = signAt(start);
    return sign != null ? new Token(Type.SIGN, sign, start, start + sign.length()) : word(start);
  }

  private @Nullable String signAt(int offset) {
    if (Character.isLetterOrDigit(text.charAt(offset))) {
      return null;
    }
    for (String sign : signs) {

      if (text.startsWith(sign, offset)) {
        return sign;
      }
    }
    return singles.indexOf(text.charAt(offset)) < 0 ? null : text.substring(offset, offset + 1);
  }

  private Token word(int start) {
    StringBuilder word = new StringBuilder();
    Type type = Type.WORD;
    int at = start;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '%') {
        type = Type.ESCAPED;
        // Editors strip the space from an escaped one at the end of a line.
        boolean last = at + 1 == text.length() || text.charAt(at + 1) == '\n';
        word.append(last ? ' ' : text.charAt(++at));
      } else if (file.isSpace(at) || c == '!' || c == '"' || signAt(at) != null) {
        break;
      } else {
        word.append(c);
      }
    }
    // As in HFST, an edge that touches a symbol is part of that symbol, which then draws a warning.
    boolean edge = type == Type.WORD && word.toString().equals(".#.");
    return new Token(edge ? Type.SIGN : type, word.toString(), start, at);
  }
}
