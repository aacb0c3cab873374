package org.morphwerk.fst;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.Limit;

/** A relation between readings, on the upper side, and words, on the lower. */
public record Transducer(Automaton automaton, Labels labels) {

  public Symbols symbols() {
    return labels.symbols();
  }

  /** Returns the symbols that occur on one side. */
  public BitSet symbolsOn(boolean upper) {
    BitSet used = new BitSet();
    for (int arc = 0; arc < automaton.arcs(); arc++) {
      used.set(automaton.label(arc));
    }
    BitSet found = new BitSet();
    used.stream().forEach(label -> found.set(upper ? labels.upper(label) : labels.lower(label)));
    return found;
  }

  /**
   * Returns the symbols that readings are spelt with: those of the upper side, less flags and
   * markers.
   */
  public BitSet readingSymbols() {
    BitSet text = new BitSet();
    symbolsOn(true).stream().filter(symbols()::isText).forEach(text::set);
    return text;
  }

  /** Returns the transducer with its sides exchanged. */
  public Transducer invert() {
    return new Transducer(
        automaton.relabel(
            label -> labels.of(labels.lower(label), labels.upper(label), labels.weight(label))),
        labels);
  }

  /** Returns the transducer without some lower symbols. It is no longer deterministic. */
  public Transducer deleteLower(IntPredicate deleted) {
    int[] changed = new int[labels.size()];
    Arrays.setAll(
        changed,
        label ->
            deleted.test(labels.lower(label))
                ? labels.of(labels.upper(label), Symbols.EPSILON, labels.weight(label))
                : label);
    return new Transducer(automaton.relabel(label -> changed[label]), labels);
  }

  /** Returns the minimal transducer with the same paths, given one whose states are all live. */
  public Transducer minimalOfTrimmed() {
    return new Transducer(new Algebra(Limit.STATES).minimalOfTrimmed(automaton), labels);
  }

  public void write(ModelOutput out) {
    labels.write(out);
    automaton.write(out);
  }

  public static Transducer read(ModelInput in, Symbols symbols) {
    Labels labels = Labels.read(in, symbols);
    return new Transducer(Automaton.read(in, labels.size()), labels);
  }
}
