package org.morphwerk.rulelearning.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.support.pairs.Column;
import org.morphwerk.support.text.Columns;

/** Writes learned rules as a twolc file for people to read. */
final class TwolcText {
  private static final int WIDTH = 80;

  private final SymbolEscapes spelling;
  private final StringBuilder text = new StringBuilder();

  private TwolcText(SymbolEscapes spelling) {
    this.spelling = spelling;
  }

  /**
   * Returns the file.
   *
   * @param usual the pairs that need no rule
   */
  static String of(
      List<LearnedRule> rules,
      Set<Column> usual,
      Map<String, NavigableSet<Integer>> classes,
      SymbolEscapes spelling) {
    TwolcText file = new TwolcText(spelling);
    Map<String, NavigableSet<Integer>> used = new LinkedHashMap<>(classes);
    used.keySet().removeIf(name -> !names(rules, name));
    file.alphabet(rules, usual, used);
    if (!used.isEmpty()) {
      file.text.append("\nSets\n");
      used.forEach(
          (name, members) ->
              file.list(
                  Stream.concat(Stream.of(name + " ="), members.stream().map(spelling::symbol)),
                  " ;"));
    }
    file.text.append("\nRules\n");
    rules.stream()
        .sorted(Comparator.comparingInt(rule -> -cases(rule.allowed())))
        .forEach(file::rule);
    if (rules.isEmpty()) {
      file.text
          .append("\n! No spelling changes. HFST wants a rule, and this one always holds.\n")
          .append("\"boundaries leave the surface\"\n")
          .append(spelling.pair(new Column(Column.BOUNDARY, Column.NOTHING)))
          .append(" <=> _ ;\n");
    }
    return file.text.toString();
  }

  private static boolean names(List<LearnedRule> rules, String name) {
    return rules.stream()
        .flatMap(rule -> Stream.concat(rule.allowed(), rule.exceptions().stream()))
        .flatMap(context -> Stream.concat(context.left().stream(), context.right().stream()))
        .anyMatch(part -> part.equals(name + ":") || part.contains("\\" + name + ":"));
  }

  private void alphabet(
      List<LearnedRule> rules, Set<Column> usual, Map<String, NavigableSet<Integer>> sets) {
    NavigableSet<Column> pairs =
        new TreeSet<>(Comparator.comparingInt(Column::lexical).thenComparingInt(Column::surface));
    pairs.addAll(usual);
    sets.values().stream()
        .flatMap(Set::stream)
        .filter(letter -> usual.stream().noneMatch(pair -> pair.lexical() == letter))
        .forEach(letter -> pairs.add(new Column(letter, letter)));
    rules.forEach(rule -> pairs.add(rule.centre()));
    pairs.add(new Column(Column.BOUNDARY, Column.NOTHING));
    text.append("! Two-level rules that were learned from word pairs. ")
        .appendCodePoint(spelling.boundary())
        .append(" is the boundary between morphs.\n\nAlphabet\n");
    list(pairs.stream().filter(pair -> pair.lexical() == pair.surface()).map(spelling::pair), "");
    list(pairs.stream().filter(pair -> pair.lexical() != pair.surface()).map(spelling::pair), " ;");
  }

  private void list(Stream<String> items, String end) {
    int start = text.length();
    text.append(' ');
    for (String item : items.toList()) {
      if (text.length() - start + item.length() > WIDTH) {
        start = text.append('\n').length();
        text.append("   ");
      }
      text.append(' ').append(item);
    }
    text.append(end).append('\n');
  }

  private static int cases(Stream<LearnedRule.Context> contexts) {
    return contexts.mapToInt(LearnedRule.Context::cases).sum();
  }

  private static String evidence(int cases, String example) {
    return cases == 0
        ? "! no case; it keeps other rules in check"
        : "! " + cases + (cases == 1 ? " case: " : " cases, such as ") + example;
  }

  private void rule(LearnedRule rule) {
    if (rule.optional().isEmpty()) {
      rule(rule, "<=>", "", rule.contexts());
      return;
    }
    rule(rule, "=>", ", only here", rule.allowed().toList());
    if (!rule.contexts().isEmpty()) {
      rule(rule, "<=", ", always here", rule.contexts());
    }
  }

  private void rule(
      LearnedRule rule, String arrow, String remark, List<LearnedRule.Context> contexts) {
    Column centre = rule.centre();
    String example =
        Collections.max(contexts, Comparator.comparingInt(LearnedRule.Context::cases)).example();
    String title =
        centre.lexical() == Column.NOTHING
            ? name(centre.surface()) + " is inserted"
            : name(centre.lexical())
                + (centre.surface() == Column.NOTHING
                    ? " is dropped"
                    : " becomes " + name(centre.surface()));
    text.append('\n').append(evidence(cases(contexts.stream()), example));
    text.append("\n\"").append(title).append(remark).append("\"\n");
    text.append(spelling.pair(centre)).append(' ').append(arrow);
    if (contexts.size() == 1 && rule.exceptions().isEmpty()) {
      text.append(' ').append(context(contexts.get(0))).append('\n');
      return;
    }
    text.append('\n').append(lines(contexts));
    if (!rule.exceptions().isEmpty()) {
      text.append("  except\n").append(lines(rule.exceptions()));
    }
  }

  private static String name(int symbol) {
    return Character.isLetterOrDigit(symbol) || "-'’.+_=".indexOf(symbol) >= 0
        ? Character.toString(symbol)
        : String.format(Locale.ROOT, "U+%04X", symbol);
  }

  private static String lines(List<LearnedRule.Context> contexts) {
    return Columns.align(
        contexts.stream()
            .sorted(Comparator.comparingInt(context -> -context.cases()))
            .map(one -> List.of(context(one), evidence(one.cases(), one.example())))
            .toList(),
        "    ",
        column -> false);
  }

  private static String context(LearnedRule.Context context) {
    return Stream.of(context.left(), List.of("_"), context.right(), List.of(";"))
        .flatMap(List::stream)
        .collect(Collectors.joining(" "));
  }
}
