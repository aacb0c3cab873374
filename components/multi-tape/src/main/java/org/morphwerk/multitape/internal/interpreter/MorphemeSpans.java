package org.morphwerk.multitape.internal.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.morphwerk.core.Span;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;

/** Finds where the morphemes of a derivation stand in its word. */
public final class MorphemeSpans {
  private MorphemeSpans() {}

  /**
   * Returns the spans of each morpheme: all that was written by rules which read some of it. So a
   * pattern covers its whole stem. What nothing is written for has an empty span.
   */
  public static List<List<Span>> of(Interpreter.Derivation derivation, TapeGrammar grammar) {
    List<Span> ofSymbol = ofSymbols(derivation, grammar);
    List<Partition.Step> steps = derivation.levels().get(0).steps();
    int tapes = grammar.levels().get(0).tapes.size();
    List<List<Span>> done = new ArrayList<>();
    List<List<Span>> open =
        new ArrayList<>(Stream.<List<Span>>generate(ArrayList::new).limit(tapes).toList());
    List<List<Span>> last = List.of();
    int offset = 0;
    for (Partition.Step step : steps) {
      List<List<Span>> owners = new ArrayList<>();
      for (int tape = 0; tape < tapes; tape++) {
        boolean owned = false;
        for (int symbol : step.rule().centre[tape]) {
          if (symbol == grammar.boundary()) {
            done.add(open.set(tape, new ArrayList<>()));
          } else if (!owned) {
            owned = owners.add(open.get(tape));
          }
        }
      }
      // What is inserted, or written for a boundary, joins the letter before it on one tape.
      last = owners.isEmpty() ? List.of(last.isEmpty() ? open.get(0) : last.get(0)) : owners;
      int from = step.starts().get(tapes);
      for (List<Span> owner : last) {
        add(owner, new Span(offset, offset));
        ofSymbol
            .subList(from, from + step.rule().surface().length)
            .forEach(span -> add(owner, span));
      }
      offset =
          step.rule().surface().length == 0
              ? offset
              : ofSymbol.get(from + step.rule().surface().length - 1).end();
      for (List<Span> spans : done) {
        add(spans, new Span(offset, offset));
      }
    }
    return done;
  }

  private static void add(List<Span> spans, Span span) {
    Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (last == null) {
      spans.add(span);
    } else if (span.begin() < span.end()) {
      boolean joins = span.begin() <= last.end();
      if (joins || last.begin() == last.end()) {
        spans.remove(spans.size() - 1);
      }
      spans.add(joins && last.begin() < last.end() ? new Span(last.begin(), span.end()) : span);
    }
  }

  /** Returns what is written for each symbol of the first grammar's surface. */
  private static List<Span> ofSymbols(Interpreter.Derivation derivation, TapeGrammar grammar) {
    List<Span> spans = new ArrayList<>();
    int offset = 0;
    if (derivation.levels().size() == 1) {
      for (int symbol : derivation.surface()) {
        int begin = offset;
        offset += grammar.spelling(symbol).length();
        spans.add(new Span(begin, offset));
      }
      return spans;
    }
    for (Partition.Step step : derivation.levels().get(1).steps()) {
      int begin = spans.isEmpty() ? 0 : offset;
      offset += grammar.spelling(step.rule().surface()).length();
      if (step.rule().isInsertion() && !spans.isEmpty()) {
        spans.add(new Span(spans.remove(spans.size() - 1).begin(), offset));
      }
      spans.addAll(Collections.nCopies(step.rule().centre[0].length, new Span(begin, offset)));
    }
    return spans;
  }
}
