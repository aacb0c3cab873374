package org.morphwerk.fst;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public int pop() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  /** Drops all but the first values. */
  public void truncate(int newSize) {
    size = newSize;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the array behind the list, which is good until the next value is added. */
  int[] array() {
    return values;
  }
}
