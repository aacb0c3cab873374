package org.morphwerk.multitape.internal.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Which morphemes may follow which, by the first and follow sets of the word grammar. They are sets
 * of slots: the places of categories on the right of rules, and the start categories.
 */
public final class FollowSets {
  private final List<WordCategory> slots = new ArrayList<>();
  private final List<BitSet> follow = new ArrayList<>();
  private final BitSet start = new BitSet();

  /** The slot that stands for the end of the word. */
  private final int end;

  public FollowSets(WordGrammar grammar) {
    slots.addAll(grammar.starts);
    int[] firstSlots = new int[grammar.rules.size()];
    for (int rule = 0; rule < firstSlots.length; rule++) {
      firstSlots[rule] = slots.size();
      slots.addAll(grammar.rules.get(rule).daughters());
    }
    end = slots.size();
    List<BitSet> first = new ArrayList<>();
    for (int slot = 0; slot < end; slot++) {
      first.add(new BitSet());
      first.get(slot).set(slot);
      follow.add(new BitSet());
      follow.get(slot).set(end, slot < grammar.starts.size());
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int rule = 0; rule < firstSlots.length; rule++) {
        WordCategory mother = grammar.rules.get(rule).mother();
        int last = firstSlots[rule] + grammar.rules.get(rule).daughters().size() - 1;
        for (int slot = firstSlots[rule]; slot < last; slot++) {
          grown |= grow(follow.get(slot), first.get(slot + 1));
        }
        for (int slot = 0; slot < end; slot++) {
          if (slots.get(slot).admits(mother.name(), mother.features())) {
            grown |= grow(first.get(slot), first.get(firstSlots[rule]));
            grown |= grow(follow.get(last), follow.get(slot));
          }
        }
      }
    }
    first.subList(0, grammar.starts.size()).forEach(start::or);
  }

  private static boolean grow(BitSet set, BitSet more) {
    int before = set.cardinality();
    set.or(more);
    return set.cardinality() > before;
  }

  /** Returns the slots that a word's first morpheme may fill. Do not change the set. */
  public BitSet start() {
    return start;
  }

  /** Returns the slots that are open after a morpheme; none if it fills none of these. */
  public BitSet after(BitSet open, Morpheme morpheme) {
    BitSet next = new BitSet();
    for (int slot = open.nextSetBit(0); slot >= 0 && slot < end; slot = open.nextSetBit(slot + 1)) {
      if (slots.get(slot).admits(morpheme.entry().category(), morpheme.features())) {
        next.or(follow.get(slot));
      }
    }
    return next;
  }

  public boolean mayEnd(BitSet open) {
    return open.get(end);
  }
}
