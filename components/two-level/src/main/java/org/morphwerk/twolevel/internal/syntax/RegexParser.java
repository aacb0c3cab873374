package org.morphwerk.twolevel.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.support.Limit;

/**
 * The shared part of the parsers for the regular expressions of twolc and lexc: {@code |}, {@code
 * &} and {@code -} have equal precedence, associate to the left and bind less tightly than
 * concatenation. The two languages differ in the operators that bind more tightly.
 */
abstract class RegexParser {
  private static final Map<String, Regex.Joiner> SET_OPERATORS =
      Map.of("|", Regex.Joiner.UNION, "&", Regex.Joiner.INTERSECTION, "-", Regex.Joiner.DIFFERENCE);
  private static final Pattern POWER =
      Pattern.compile(
          "\\^ *(?:([<>])?(\\d{1,9})(?:,(\\d{1,9}))?|\\{ *(\\d{1,9}) *, *(\\d{1,9}) *})");

  protected final Tokens tokens;
  private int depth;

  RegexParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads a whole expression, which may be empty. */
  final Regex parse() {
    depth = 0;
    return expression();
  }

  /** Reads what may stand between brackets. */
  abstract Regex expression();

  /** Tells whether the next token can start a member of a concatenation. */
  abstract boolean atFactor();

  abstract Regex factor();

  final Regex alternatives() {
    return chain(this::sequence, SET_OPERATORS);
  }

  /** Reads operands with operators of one level between them. */
  final Regex chain(Supplier<Regex> operand, Map<String, Regex.Joiner> operators) {
    int outer = depth;
    List<Regex> parts = new ArrayList<>(List.of(operand.get()));
    Regex.Joiner joiner = null;
    while (tokens.peek().type() == Tokens.Type.SIGN
        && operators.containsKey(tokens.peek().text())) {
      Regex.Joiner found = operators.get(tokens.take().text());
      if (joiner != null && joiner != found) {
        deepen();
        parts = new ArrayList<>(List.of(new Regex.Joined(joiner, parts)));
      }
      joiner = found;
      parts.add(operand.get());
    }
    depth = outer;
    return joiner == null ? parts.get(0) : new Regex.Joined(joiner, parts);
  }

  private Regex sequence() {
    List<Regex> parts = new ArrayList<>();
    for (int outer = depth; atFactor(); depth = outer) {
      parts.add(factor());
    }
    return parts.size() == 1 ? parts.get(0) : new Regex.Joined(Regex.Joiner.CONCATENATION, parts);
  }

  /** Counts one more level of the tree, since all that walk it recurse. */
  final void deepen() {
    if (++depth > Limit.NESTING_DEPTH.value()) {
      throw new SyntaxError(
          tokens.peek().start(), Limit.NESTING_DEPTH.exceeded("the depth of nesting"));
    }
  }

  /** Reads from an opening bracket to its closing one. */
  final Regex bracketed(String closing) {
    Tokens.Token open = tokens.take();
    deepen();
    Regex inside = expression();
    if (!tokens.takeIf(closing)) {
      if (tokens.peek().type() == Tokens.Type.STRAY) {
        throw tokens.unexpected(closing);
      }
      throw new SyntaxError(open.start(), "this '" + open.text() + "' has no '" + closing + "'");
    }
    return open.is("(") ? new Regex.Repeated(inside, 0, 1) : inside;
  }

  /** Reads any {@code *}, {@code +} or {@code ^n} after an expression; returns null for none. */
  final @Nullable Regex repetition(Regex part) {
    if (tokens.peek().is("*") || tokens.peek().is("+")) {
      deepen();
      return new Regex.Repeated(part, tokens.take().is("*") ? 0 : 1, -1);
    }
    if (!tokens.peek().is("^")) {
      return null;
    }
    deepen();
    String text = tokens.file().text();
    Matcher power = POWER.matcher(text).region(tokens.peek().start(), text.length());
    if (!power.lookingAt()) {
      throw new SyntaxError(
          tokens.peek().start(), "a number must follow '^'; as part of a symbol it is written %^");
    }
    tokens.skipTo(power.end());
    if (power.group(4) != null) {
      return new Regex.Repeated(
          part, Integer.parseInt(power.group(4)), Integer.parseInt(power.group(5)));
    }
    int count = Integer.parseInt(power.group(2));
    if (power.group(1) != null) {
      return power.group(1).equals(">")
          ? new Regex.Repeated(part, count + 1, -1)
          : new Regex.Repeated(part, 0, Math.max(0, count - 1));
    }
    return new Regex.Repeated(
        part, count, power.group(3) == null ? count : Integer.parseInt(power.group(3)));
  }

  /** Returns the operator that the next token is, if it is one that stands before an expression. */
  final Regex.@Nullable Operator prefix() {
    if (tokens.peek().type() != Tokens.Type.SIGN) {
      return null;
    }
    return switch (tokens.peek().text()) {
      case "~" -> Regex.Operator.COMPLEMENT;
      case "\\" -> Regex.Operator.TERM_COMPLEMENT;
      case "$" -> Regex.Operator.CONTAINS;
      case "$." -> Regex.Operator.CONTAINS_ONCE;
      case "$?" -> Regex.Operator.CONTAINS_AT_MOST_ONCE;
      default -> null;
    };
  }

  final boolean atOpening() {
    return tokens.peek().is("[") || tokens.peek().is("(") || tokens.peek().is("{");
  }

  final SourceOffset spot() {
    return new SourceOffset(tokens.file(), tokens.peek().start());
  }
}
