package org.morphwerk.twolevel.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.Labels;
import org.morphwerk.fst.Relations;
import org.morphwerk.fst.Symbols;
import org.morphwerk.fst.Transducer;
import org.morphwerk.support.Limit;
import org.morphwerk.twolevel.internal.syntax.Regex;

/** Compiles the expressions of a lexc file, once every symbol of the grammar is known. */
final class LexcRegexCompiler extends RegexCompiler {
  private final Labels labels;
  private final Relations relations;
  private final Map<String, Automaton> definitions = new HashMap<>();

  private final BitSet nothing;

  /** The symbols in {@code nothing} are other names for epsilon. */
  LexcRegexCompiler(Labels labels, BitSet nothing) {
    super(Limit.RULE_STATES);
    this.nothing = nothing;
    this.labels = labels;
    relations = new Relations(labels, Limit.RULE_STATES);
  }

  /** Adds the symbols of an expression to the table, which must be done before any is compiled. */
  static void declare(Regex regex, Set<String> definitions, Symbols symbols) {
    regex.forEachLeaf(
        leaf -> {
          Regex.Atom atom = (Regex.Atom) leaf;
          if (atom.kind() == Regex.Kind.QUOTED
              || (atom.kind() == Regex.Kind.NAME && !definitions.contains(atom.text()))) {
            symbols.number(atom.text());
          }
        });
  }

  void define(String name, Regex regex) {
    definitions.put(name, minimal(regex));
  }

  @Override
  Automaton any() {
    Symbols symbols = labels.symbols();
    return Automaton.anyOf(
        IntStream.range(0, symbols.size())
            .filter(
                symbol ->
                    symbol == Symbols.IDENTITY || (symbols.isText(symbol) && !nothing.get(symbol)))
            .map(symbol -> labels.of(symbol, symbol, 0))
            .toArray());
  }

  @Override
  Automaton special(Regex regex) {
    if (regex instanceof Regex.Atom atom) {
      return atom(atom);
    }
    if (regex instanceof Regex.Weighted weighted) {
      return algebra.concatenate(
          List.of(
              compile(weighted.part()),
              Automaton.string(labels.of(Symbols.EPSILON, Symbols.EPSILON, weighted.weight()))));
    }
    if (regex instanceof Regex.Joined joined) {
      return fold(
          joined,
          joined.joiner() == Regex.Joiner.COMPOSITION ? relations::compose : relations::cross);
    }
    Regex.Unary unary = (Regex.Unary) regex;
    Automaton part = compile(unary.part());
    return unary.operator() == Regex.Operator.INVERT
        ? new Transducer(part, labels).invert().automaton()
        : relations.project(part, unary.operator() == Regex.Operator.UPPER);
  }

  /** Here the two may overlap: they start at different places, or end at different ones. */
  @Override
  Automaton twice(Automaton part) {
    Automaton starts =
        algebra.intersect(
            sequence(part, everything()), sequence(any(), everything(), part, everything()));
    return algebra.union(
        List.of(starts, algebra.intersect(part, sequence(part, any(), everything()))));
  }

  /** A weight is part of a label, so comparing strings label by label would go wrong. */
  @Override
  Automaton compared(Regex regex) {
    Automaton automaton = minimal(regex);
    if (IntStream.range(0, automaton.arcs())
        .anyMatch(arc -> labels.weight(automaton.label(arc)) != 0)) {
      List<Regex> leaves = new ArrayList<>();
      regex.forEachLeaf(leaves::add);
      throw (leaves.isEmpty()
              ? SourceLocation.NOWHERE
              : ((Regex.Atom) leaves.get(0)).spot().place())
          .error("a weight cannot stand under &, -, ~, \\, $. or $?; put it after the whole");
    }
    return automaton;
  }

  private Automaton atom(Regex.Atom atom) {
    if (atom.kind() == Regex.Kind.ANY) {
      return any();
    }
    Automaton defined = atom.kind() == Regex.Kind.NAME ? definitions.get(atom.text()) : null;
    if (defined != null) {
      return defined;
    }
    int symbol =
        atom.kind() == Regex.Kind.ZERO ? Symbols.EPSILON : labels.symbols().number(atom.text());
    return nothing.get(symbol)
        ? Automaton.EMPTY_STRING
        : Automaton.string(labels.of(symbol, symbol, 0));
  }
}
