package org.morphwerk.fst;

import java.util.Arrays;

/** Numbers pairs of ints from 0 in the order in which they are first seen. */
public final class PairNumbers {
  private long[] pairs = new long[16];

  /** Open addressing; holds a pair's number plus one. */
  private int[] slots = new int[32];

  private int size;

  /** Returns the number of a pair, which is {@link #size} before the call if it is new. */
  public int number(int first, int second) {
    long pair = pack(first, second);
    int slot = slot(pair);
    if (slots[slot] == 0) {
      if (size == pairs.length) {
        grow();
        slot = slot(pair);
      }
      pairs[size++] = pair;
      slots[slot] = size;
    }
    return slots[slot] - 1;
  }

  /** Returns the number of a pair, or -1 if it has none. */
  public int find(int first, int second) {
    return slots[slot(pack(first, second))] - 1;
  }

  private static long pack(int first, int second) {
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  private int slot(long pair) {
    int mask = slots.length - 1;
    int slot = (int) (((pair ^ pair >>> 29) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (slots[slot] != 0 && pairs[slots[slot] - 1] != pair) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    pairs = Arrays.copyOf(pairs, size * 2);
    slots = new int[size * 4];
    for (int number = 0; number < size; number++) {
      slots[slot(pairs[number])] = number + 1;
    }
  }

  public int first(int number) {
    return (int) (pairs[number] >>> 32);
  }

  public int second(int number) {
    return (int) pairs[number];
  }

  public int size() {
    return size;
  }
}
