package org.morphwerk.twolevel.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The syntax tree of a twolc file. Each pair of the alphabet is an atom or a {@link Regex.Pair}.
 */
public record TwolcFile(
    List<Regex> alphabet,
    List<Regex.Atom> diacritics,
    Map<String, List<Regex.Atom>> sets,
    Map<String, Regex> definitions,
    List<Rule> rules) {

  /** The four kinds of rule. */
  public enum Arrow {
    /** The pair occurs only in the context. */
    RESTRICTS("=>"),
    /** In the context, the lexical symbol is always realised so. */
    COERCES("<="),
    BOTH("<=>"),
    /** The pair never occurs in the context. */
    EXCLUDES("/<=");

    private final String sign;

    Arrow(String sign) {
      this.sign = sign;
    }

    @Override
    public String toString() {
      return sign;
    }
  }

  /** What stands to the left and to the right of a rule's centre. */
  public record Context(Regex left, Regex right, SourceOffset spot) {
    Context replace(UnaryOperator<Regex.Atom> replacement) {
      return new Context(left.replace(replacement), right.replace(replacement), spot);
    }
  }

  /**
   * A rule. One with variables stands here once for each choice of their values.
   *
   * @param wide whether the centre is any expression, in {@code <[ ]>}, and not a choice of pairs
   * @param bindings the values of the variables, as text for messages
   */
  public record Rule(
      String name,
      SourceOffset spot,
      Regex centre,
      boolean wide,
      Arrow arrow,
      List<Context> contexts,
      List<Context> exceptions,
      String bindings) {

    /** Visits the centre and both sides of each context. */
    public void forEachExpression(Consumer<Regex> action) {
      action.accept(centre);
      for (List<Context> group : List.of(contexts, exceptions)) {
        group.forEach(context -> List.of(context.left, context.right).forEach(action));
      }
    }

    Rule with(Map<String, Regex.Atom> values) {
      UnaryOperator<Regex.Atom> replacement =
          atom -> atom.kind() == Regex.Kind.NAME ? values.getOrDefault(atom.text(), atom) : atom;
      String text =
          values.entrySet().stream()
              .map(value -> value.getKey() + "=" + value.getValue().text())
              .collect(Collectors.joining(" "));
      return new Rule(
          name,
          spot,
          centre.replace(replacement),
          wide,
          arrow,
          contexts.stream().map(context -> context.replace(replacement)).toList(),
          exceptions.stream().map(context -> context.replace(replacement)).toList(),
          text);
    }

    /** Returns the name in quotes, with the values of any variables. */
    public String title() {
      return '"' + name + '"' + (bindings.isEmpty() ? "" : " (" + bindings + ")");
    }
  }
}
