package org.morphwerk.twolevel.internal.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;

/**
 * The expressions of twolc, in which {@code ~a*} is {@code [~a]*} and {@code a/b*} is {@code
 * a/[b*]}.
 */
final class TwolcRegexParser extends RegexParser {
  private static final Set<String> KEYWORDS =
      Set.of(
          "Alphabet",
          "Diacritics",
          "Rule-variables",
          "Sets",
          "Definitions",
          "Rules",
          "except",
          "where");

  TwolcRegexParser(Tokens tokens) {
    super(tokens);
  }

  @Override
  Regex expression() {
    return alternatives();
  }

  @Override
  boolean atFactor() {
    // A name before '=' starts the next definition, after a missing ';'.
    return (atAtom() && !tokens.peekSecond().is("="))
        || tokens.peek().is(":")
        || atOpening()
        || prefix() != null;
  }

  boolean atAtom() {
    Tokens.Token next = tokens.peek();
    return (next.isWord() && !(next.type() == Tokens.Type.WORD && KEYWORDS.contains(next.text())))
        || next.is("?")
        || next.is(".#.");
  }

  @Override
  Regex factor() {
    return chain(this::repeated, Map.of("/", Regex.Joiner.IGNORING));
  }

  private Regex repeated() {
    Regex part = prefixed();
    for (Regex more = repetition(part); more != null; more = repetition(part)) {
      part = more;
    }
    return part;
  }

  private Regex prefixed() {
    Regex.Operator operator = prefix();
    if (operator != null) {
      tokens.take();
      deepen();
      return new Regex.Unary(operator, prefixed());
    }
    Regex part =
        atOpening()
            ? bracketed(tokens.peek().is("[") ? "]" : tokens.peek().is("(") ? ")" : "}")
            : pair();
    while (tokens.peek().is("^")) {
      part = requireNonNull(repetition(part));
    }
    return part;
  }

  /** Reads an atom or a pair. A side that does not touch the colon is left open. */
  Regex pair() {
    Regex.Atom open = new Regex.Atom(Regex.Kind.ANY, "?", spot());
    Regex.Atom upper = tokens.peek().is(":") ? open : atom();
    // To HFST ".#.:" is an edge and then any pair.
    if (upper.kind() == Regex.Kind.EDGE
        || !(tokens.peek().is(":")
            && (tokens.peek().start() == open.spot().offset() || tokens.touches()))) {
      return upper;
    }
    tokens.take();
    return new Regex.Pair(upper, tokens.touches() && atAtom() ? atom() : open);
  }

  Regex.Atom atom() {
    if (!atAtom()) {
      throw tokens.unexpected("a symbol");
    }
    SourceOffset spot = spot();
    Tokens.Token token = tokens.take();
    Regex.Kind kind =
        token.is("?")
            ? Regex.Kind.ANY
            : token.is(".#.")
                ? Regex.Kind.EDGE
                : token.isKeyword("0")
                    ? Regex.Kind.ZERO
                    : token.isKeyword("#") ? Regex.Kind.HASH : Regex.Kind.NAME;
    return new Regex.Atom(kind, token.text(), spot);
  }
}
