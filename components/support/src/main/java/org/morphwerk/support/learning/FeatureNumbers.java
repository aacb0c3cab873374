package org.morphwerk.support.learning;

/** Numbers the hashes of features from 0. Two features share 64 bits too rarely to matter. */
public final class FeatureNumbers {
  /** Open addressing; a slot is a hash and its number plus one, so that a look-up is one miss. */
  private long[] slots = new long[64];

  private int size;

  /** Returns the hash of a feature that is made of two. */
  public static long join(long first, long second) {
    long mixed = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second;
    return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
  }

  /** Returns the hash of some letters of a text, in lower case. */
  public static long hash(String text, int from, int to) {
    long hash = 0xCBF29CE484222325L;
    for (int i = from; i < to; i++) {
      hash = (hash ^ Character.toLowerCase(text.charAt(i))) * 0x100000001B3L;
    }
    return hash;
  }

  private int slot(long hash) {
    int slot = (int) (hash >>> 32) * 2 & (slots.length - 1);
    while (slots[slot + 1] != 0 && slots[slot] != hash) {
      slot = (slot + 2) & (slots.length - 1);
    }
    return slot;
  }

  /** Returns the number of a hash, or -1. */
  public int find(long hash) {
    return (int) slots[slot(hash) + 1] - 1;
  }

  /** Returns the number of a hash, which is given one if it is new. */
  public int number(long hash) {
    int known = find(hash);
    if (known >= 0) {
      return known;
    }
    put(hash, size);
    return size - 1;
  }

  /** Gives a new hash any number. */
  void put(long hash, int number) {
    if (++size * 3L > slots.length) {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot + 1] != 0) {
          System.arraycopy(old, slot, slots, slot(old[slot]), 2);
        }
      }
    }
    int slot = slot(hash);
    slots[slot] = hash;
    slots[slot + 1] = number + 1L;
  }

  public int size() {
    return size;
  }

  /** Returns the hashes by their numbers. */
  public long[] hashes() {
    long[] hashes = new long[size];
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot + 1] != 0) {
        hashes[(int) slots[slot + 1] - 1] = slots[slot];
      }
    }
    return hashes;
  }
}
