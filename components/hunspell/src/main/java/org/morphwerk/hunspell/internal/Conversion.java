package org.morphwerk.hunspell.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces the longest pattern at each place of a text: ICONV, OCONV or IGNORE. */
final class Conversion {
  /** By first letter, the longest pattern first. */
  private final Map<Character, List<Rule>> rules = new HashMap<>();

  private final BitSet firstLetters = new BitSet();

  private record Rule(String from, String to, boolean atStart, boolean atEnd) {}

  private Conversion(List<Rule> all) {
    for (Rule rule : all) {
      if (!rule.from.isEmpty()) {
        rules.computeIfAbsent(rule.from.charAt(0), key -> new ArrayList<>()).add(rule);
        firstLetters.set(rule.from.charAt(0));
      }
    }
    Comparator<Rule> order =
        Comparator.<Rule>comparingInt(rule -> -rule.from.length())
            .thenComparingInt(rule -> (rule.atStart ? 0 : 1) + (rule.atEnd ? 0 : 1));
    rules.values().forEach(same -> same.sort(order));
  }

  /** Reads a table, in which _ ties a pattern to an edge of the word, and is a space elsewhere. */
  static Conversion of(List<List<String>> lines) {
    List<Rule> rules = new ArrayList<>();
    for (List<String> line : lines) {
      String from = Directives.cell(line, 0);
      boolean atStart = from.length() > 1 && from.startsWith("_");
      boolean atEnd = from.length() > 1 && from.endsWith("_");
      rules.add(
          new Rule(
              from.substring(atStart ? 1 : 0, from.length() - (atEnd ? 1 : 0)),
              Directives.cell(line, 1).replace('_', ' '),
              atStart,
              atEnd));
    }
    return new Conversion(rules);
  }

  static Conversion ignoring(Directives options) {
    return new Conversion(
        options
            .text("IGNORE", 0)
            .codePoints()
            .mapToObj(letter -> new Rule(Character.toString(letter), "", false, false))
            .toList());
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  String apply(String text) {
    return isEmpty() ? text : apply(LookupText.of(text)).text();
  }

  LookupText apply(LookupText spelling) {
    String text = spelling.text();
    LookupText.Builder result = null;
    for (int at = 0; at < text.length(); ) {
      Rule rule = firstLetters.get(text.charAt(at)) ? ruleAt(text, at) : null;
      if (rule != null) {
        result = result == null ? new LookupText.Builder(spelling) : result;
        result.replace(at, at + rule.from.length(), rule.to);
      }
      at += rule == null ? 1 : rule.from.length();
    }
    return result == null ? spelling : result.build();
  }

  private @Nullable Rule ruleAt(String text, int at) {
    for (Rule rule : rules.getOrDefault(text.charAt(at), List.of())) {
      if (text.startsWith(rule.from, at)
          && (!rule.atStart || at == 0)
          && (!rule.atEnd || at + rule.from.length() == text.length())) {
        return rule;
      }
    }
    return null;
  }
}
