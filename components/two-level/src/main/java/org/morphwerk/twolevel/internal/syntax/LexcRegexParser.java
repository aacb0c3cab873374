package org.morphwerk.twolevel.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.fst.Labels;

/** The expressions of lexc, which are those of xfst without its rewrite rules. */
final class LexcRegexParser extends RegexParser {
  private static final Map<String, Regex.Operator> POSTFIX =
      Map.of(
          ".r",
          Regex.Operator.REVERSE,
          ".i",
          Regex.Operator.INVERT,
          ".u",
          Regex.Operator.UPPER,
          ".1",
          Regex.Operator.UPPER,
          ".l",
          Regex.Operator.LOWER,
          ".2",
          Regex.Operator.LOWER);
  private static final Set<String> UNSUPPORTED =
      Set.of(
          ".O.", ".P.", ".p.", ".-u.", ".-l.", ".m>.", ".<m.", "@\"", "@re\"", "@txt\"", "@bin\"",
          "->", "<-", "(->)", "<->", "@->", "=>");
  private static final Pattern WEIGHT = Pattern.compile("::(-?\\d+(\\.\\d+)?)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|x(\\p{XDigit}{2})|([t\\\\]))");

  LexcRegexParser(Tokens tokens) {
    super(tokens);
  }

  @Override
  Regex expression() {
    Regex whole =
        chain(
            this::alternatives,
            Map.of(".o.", Regex.Joiner.COMPOSITION, ".x.", Regex.Joiner.CROSS_PRODUCT));
    if (tokens.peek().type() == Tokens.Type.SIGN && UNSUPPORTED.contains(tokens.peek().text())) {
      throw new SyntaxError(
          tokens.peek().start(),
          "xfst's '"
              + tokens.peek().text()
              + "' is not supported in lexc; rules belong in a twolc file");
    }
    return whole;
  }

  @Override
  boolean atFactor() {
    return atAtom() || atOpening() || prefix() != null;
  }

  private boolean atAtom() {
    Tokens.Token next = tokens.peek();
    return (next.isWord() && !next.isKeyword("LEXICON") && !tokens.peekSecond().is("="))
        || next.type() == Tokens.Type.QUOTED
        || next.is("?");
  }

  @Override
  Regex factor() {
    return chain(this::prefixed, Map.of("/", Regex.Joiner.IGNORING));
  }

  private Regex prefixed() {
    Regex.Operator operator = prefix();
    if (operator != null && operator != Regex.Operator.TERM_COMPLEMENT) {
      tokens.take();
      deepen();
      return new Regex.Unary(operator, prefixed());
    }
    Regex part = term();
    for (Regex more = postfix(part); more != null; more = postfix(part)) {
      part = more;
    }
    return part;
  }

  private @Nullable Regex postfix(Regex part) {
    Tokens.Token next = tokens.peek();
    if (next.is("::")) {
      Matcher weight =
          WEIGHT.matcher(tokens.file().text()).region(next.start(), tokens.file().text().length());
      if (!weight.lookingAt()) {
        throw new SyntaxError(next.start(), "a weight must follow '::'");
      }
      tokens.skipTo(weight.end());
      deepen();
      try {
        return new Regex.Weighted(part, Labels.parseWeight(weight.group(1)));
      } catch (NumberFormatException e) {
        throw new SyntaxError(weight.start(1), "this weight is too large");
      }
    }
    Regex.Operator operator = next.type() == Tokens.Type.SIGN ? POSTFIX.get(next.text()) : null;
    if (operator == null) {
      return repetition(part);
    }
    tokens.take();
    deepen();
    return new Regex.Unary(operator, part);
  }

  private Regex term() {
    if (tokens.takeIf("\\")) {
      deepen();
      return new Regex.Unary(Regex.Operator.TERM_COMPLEMENT, term());
    }
    Regex upper = side();
    return tokens.takeIf(":")
        ? new Regex.Joined(Regex.Joiner.CROSS_PRODUCT, List.of(upper, side()))
        : upper;
  }

  private Regex side() {
    if (tokens.peek().is("{")) {
      return spelt();
    }
    if (atOpening()) {
      return bracketed(tokens.peek().is("[") ? "]" : ")");
    }
    if (!atAtom()) {
      throw tokens.unexpected("a symbol");
    }
    SourceOffset spot = spot();
    Tokens.Token token = tokens.take();
    if (token.type() == Tokens.Type.QUOTED) {
      String text =
          ESCAPE
              .matcher(token.text())
              .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape)));
      return new Regex.Atom(text.isEmpty() ? Regex.Kind.ZERO : Regex.Kind.QUOTED, text, spot);
    }
    return new Regex.Atom(
        token.is("?") ? Regex.Kind.ANY : token.isKeyword("0") ? Regex.Kind.ZERO : Regex.Kind.NAME,
        token.text(),
        spot);
  }

  private static String unescaped(MatchResult escape) {
    if (escape.group(3) != null) {
      return escape.group(3).equals("t") ? "\t" : "\\";
    }
    return Character.toString(Integer.parseInt(escape.group().substring(2), 16));
  }

  /** Reads a string in braces, each character of which is a symbol. */
  private Regex spelt() {
    SourceOffset spot = spot();
    String text = tokens.file().text();
    int close = text.indexOf('}', spot.offset());
    if (close < 0 || close > tokens.file().endOfLine(spot.offset())) {
      throw new SyntaxError(spot.offset(), "this '{' has no '}' on its line");
    }
    tokens.skipTo(close + 1);
    return new Regex.Joined(
        Regex.Joiner.CONCATENATION,
        text.substring(spot.offset() + 1, close)
            .codePoints()
            .<Regex>mapToObj(c -> new Regex.Atom(Regex.Kind.QUOTED, Character.toString(c), spot))
            .toList());
  }
}
