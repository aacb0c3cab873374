package org.morphwerk.allomorph.internal;

import java.util.BitSet;
import java.util.List;
import org.morphwerk.fst.Automaton;

/** The automaton of the allowed orders of morph categories, with tables that speed up analysis. */
final class MorphOrder {
  private final Automaton automaton;

  /** The categories whose morphs may be the first to be written after a word's first stem. */
  private final BitSet afterStem = new BitSet();

  private final BitSet firstLetters = new BitSet();
  private final BitSet alone = new BitSet();
  private final boolean open;

  MorphOrder(Automaton automaton, List<Allomorph.Spelt> affixes) {
    this.automaton = automaton;
    for (int arc = 0;
        arc < automaton.firstArc(1) && automaton.label(arc) <= MetaDictionary.LAST_STEM;
        arc++) {
      alone.set(automaton.label(arc), automaton.accepts(automaton.target(arc)));
      for (int next = automaton.firstArc(automaton.target(arc));
          next < automaton.firstArc(automaton.target(arc) + 1);
          next++) {
        afterStem.set(automaton.label(next));
      }
    }
    boolean empty = false;
    for (Allomorph.Spelt affix : affixes) {
      empty |= affix.text().isEmpty() && afterStem.get(affix.allomorph().category().label());
    }
    open = empty || afterStem.previousSetBit(MetaDictionary.LAST_STEM) >= 0;
    for (int arc = 0; empty && arc < automaton.arcs(); arc++) {
      afterStem.set(automaton.label(arc));
    }
    for (Allomorph.Spelt affix : affixes) {
      if (!affix.text().isEmpty() && afterStem.get(affix.allomorph().category().label())) {
        firstLetters.set(affix.text().charAt(0));
      }
    }
  }

  /** Tells whether a morph of a category may be a word by itself. */
  boolean standsAlone(MorphCategory category) {
    return alone.get(category.label());
  }

  Automaton automaton() {
    return automaton;
  }

  /**
   * Tells whether a stem or an empty morph may follow the first stem, which can then end anywhere.
   */
  boolean isOpen() {
    return open;
  }

  boolean admitsStem(int state) {
    return automaton.firstArc(state) < automaton.firstArc(state + 1)
        && automaton.label(automaton.firstArc(state)) <= MetaDictionary.LAST_STEM;
  }

  boolean admitsAffix(int state) {
    return automaton.firstArc(state) < automaton.firstArc(state + 1)
        && automaton.label(automaton.firstArc(state + 1) - 1) > MetaDictionary.LAST_STEM;
  }

  /**
   * Returns the first offset from one on where an affix stands that may follow a stem, or the
   * length.
   */
  int nextAffix(String word, int from, AllomorphStore affixes) {
    for (int offset = from; offset < word.length(); offset++) {
      if (firstLetters.get(word.charAt(offset)) && hasAffix(word, offset, affixes)) {
        return offset;
      }
    }
    return word.length();
  }

  private boolean hasAffix(String word, int offset, AllomorphStore affixes) {
    for (int at = offset, node = 0; at < word.length() && node >= 0; at++) {
      node = affixes.next(node, word.charAt(at));
      int ending = node < 0 ? -1 : affixes.ending(node);
      for (int arc = ending < 0 ? 0 : affixes.firstArc(ending);
          ending >= 0 && arc < affixes.firstArc(ending + 1);
          arc++) {
        if (afterStem.get(affixes.allomorph(arc).category().label())) {
          return true;
        }
      }
    }
    return false;
  }
}
