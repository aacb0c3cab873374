package org.morphwerk.multitape.internal.interpreter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.support.text.Columns;

/**
 * Formats a derivation as a table, with a row for each rule application and a column for each tape.
 */
public final class DerivationTable {
  private final TapeGrammar grammar;

  public DerivationTable(TapeGrammar grammar) {
    this.grammar = grammar;
  }

  private String text(int[] symbols) {
    return symbols.length == 0
        ? "-"
        : Arrays.stream(symbols)
            .mapToObj(symbol -> symbol == grammar.boundary() ? "+" : grammar.symbols().text(symbol))
            // A mark needs something to sit on.
            .map(
                text ->
                    Character.getType(text.codePointAt(0)) == Character.NON_SPACING_MARK
                        ? "◌" + text
                        : text)
            .collect(Collectors.joining(" "));
  }

  private String lexical(TapeRule rule) {
    List<String> tapes =
        Arrays.stream(rule.centre, 0, rule.centre.length - 1).map(this::text).toList();
    return tapes.size() == 1 ? tapes.get(0) : "(" + String.join(", ", tapes) + ")";
  }

  /** Returns a line for each step, with its rule and any fault. */
  public String of(Interpreter.Derivation derivation) {
    StringBuilder text = new StringBuilder();
    for (int level = 0; level < derivation.levels().size(); level++) {
      List<String> heading = new ArrayList<>(List.of("rule"));
      heading.addAll(level == 0 ? grammar.levels().get(0).tapes : List.of("surface"));
      heading.add(level == 0 ? "surface" : "written");
      List<List<String>> rows = new ArrayList<>(List.of(heading));
      for (Partition.Step step : derivation.levels().get(level).steps()) {
        List<String> row = new ArrayList<>(List.of(step.rule().name));
        Arrays.stream(step.rule().centre).map(this::text).forEach(row::add);
        derivation.faults().stream()
            .filter(fault -> fault.step().equals(step))
            .map(this::fault)
            .forEach(row::add);
        if (!step.rule().name.isEmpty() || row.size() > heading.size()) {
          rows.add(row);
        }
      }
      text.append(Columns.align(rows, "  ", column -> false));
    }
    return text.toString();
  }

  private String fault(Partition.Fault fault) {
    TapeRule demanding = fault.demanding();
    return demanding == null
        ? "<- " + fault.step().rule().name + " lacks its right context"
        : "<- "
            + demanding.name
            + " demands "
            + lexical(demanding)
            + " <=> "
            + text(demanding.surface());
  }
}
