package org.morphwerk.fst;

import java.util.Arrays;

/** Numbers sequences of ints from 0 in the order in which they are first seen. */
public final class SequenceNumbers {
  private final IntList pool = new IntList();
  private final IntList starts = new IntList();
  private final IntList hashes = new IntList();

  /** Open addressing; holds a sequence's number plus one. */
  private int[] slots = new int[32];

  public SequenceNumbers() {
    starts.add(0);
  }

  /** Returns the number of the first {@code length} values. */
  public int number(int[] values, int length) {
    int hash = length;
    for (int i = 0; i < length; i++) {
      hash = (hash + values[i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int number = slots[slot] - 1;
      if (hashes.get(number) == hash
          && Arrays.equals(pool.array(), start(number), start(number + 1), values, 0, length)) {
        return number;
      }
    }
    for (int i = 0; i < length; i++) {
      pool.add(values[i]);
    }
    starts.add(pool.size());
    hashes.add(hash);
    slots[slot] = size();
    if (size() * 2 > slots.length) {
      grow();
    }
    return size() - 1;
  }

  private void grow() {
    slots = new int[slots.length * 4];
    for (int number = 0; number < size(); number++) {
      int slot = hashes.get(number) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  /** Returns where a sequence starts among the {@link #value}s. It ends where the next starts. */
  public int start(int number) {
    return starts.get(number);
  }

  public int value(int index) {
    return pool.get(index);
  }

  public int size() {
    return hashes.size();
  }
}
