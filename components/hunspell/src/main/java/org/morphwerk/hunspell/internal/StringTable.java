package org.morphwerk.hunspell.internal;

import java.util.Collection;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** A hash table of numbered strings, which can be searched with part of a character array. */
final class StringTable {
  private static final int NUMBER_BITS = 26;
  private static final int NUMBERS = (1 << NUMBER_BITS) - 1;

  private final char[] pool;
  private final int[] starts;

  /** Open addressing; a slot has a number plus one, below some bits of the hash. */
  private final int[] slots;

  /** A bit for each hash, in so little room that it stays in the cache. */
  private final long[] present;

  private StringTable(char[] pool, int[] starts) {
    this.pool = pool;
    this.starts = starts;
    slots = new int[Integer.highestOneBit(starts.length) * 4];
    present = new long[Math.max(1, slots.length / 16)];
    for (int number = 0; number < size(); number++) {
      int hash = hash(pool, starts[number], starts[number + 1]);
      present[(hash >>> 6) & (present.length - 1)] |= 1L << hash;
      int slot = hash & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = (hash & ~NUMBERS) | (number + 1);
    }
  }

  /** Numbers distinct strings in their order. */
  static StringTable of(Collection<String> strings) {
    StringBuilder pool = new StringBuilder();
    int[] starts = new int[strings.size() + 1];
    int number = 0;
    for (String string : strings) {
      starts[++number] = pool.append(string).length();
    }
    return new StringTable(pool.toString().toCharArray(), starts);
  }

  /** Returns the hash of a text that goes on with some letters. That of no text is 1. */
  static int extend(int hash, char[] text, int from, int to) {
    int longer = hash;
    for (int i = from; i < to; i++) {
      longer = longer * 0x01000193 + text[i];
    }
    return longer;
  }

  private static int mixed(int hash) {
    int spread = hash * 0x9E3779B1;
    return spread ^ (spread >>> 15);
  }

  private static int hash(char[] text, int from, int to) {
    return mixed(extend(1, text, from, to));
  }

  /** Tells whether a text with a hash from {@link #extend} may be here. Most are ruled out. */
  boolean mayHave(int hash) {
    int bit = mixed(hash);
    return (present[(bit >>> 6) & (present.length - 1)] & (1L << bit)) != 0;
  }

  int size() {
    return starts.length - 1;
  }

  int length(int number) {
    return starts[number + 1] - starts[number];
  }

  String get(int number) {
    return new String(pool, starts[number], length(number));
  }

  /** Returns the number of some letters, or -1. */
  int find(char[] text, int from, int to) {
    int hash = hash(text, from, to);
    for (int slot = hash & (slots.length - 1);
        slots[slot] != 0;
        slot = (slot + 1) & (slots.length - 1)) {
      int number = (slots[slot] & NUMBERS) - 1;
      if (((slots[slot] ^ hash) & ~NUMBERS) == 0 && spells(number, text, from, to)) {
        return number;
      }
    }
    return -1;
  }

  private boolean spells(int number, char[] text, int from, int to) {
    if (length(number) != to - from) {
      return false;
    }
    for (int i = from, at = starts[number]; i < to; i++) {
      if (text[i] != pool[at++]) {
        return false;
      }
    }
    return true;
  }

  void write(ModelOutput out) {
    out.writeString(new String(pool));
    out.writeInts(starts);
  }

  static StringTable read(ModelInput in) {
    char[] pool = in.readString().toCharArray();
    int[] starts = in.readInts();
    in.require(runsUpTo(starts, pool.length), "its words overlap");
    return new StringTable(pool, starts);
  }

  /** Tells whether some offsets rise from 0 to an end. */
  static boolean runsUpTo(int[] starts, int end) {
    boolean rising = starts.length > 0 && starts[0] == 0 && starts[starts.length - 1] == end;
    for (int i = 1; i < starts.length; i++) {
      rising &= starts[i - 1] <= starts[i];
    }
    return rising;
  }
}
