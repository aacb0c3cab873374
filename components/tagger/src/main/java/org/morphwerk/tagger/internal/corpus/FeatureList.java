package org.morphwerk.tagger.internal.corpus;

import java.util.Arrays;
import org.morphwerk.support.learning.FeatureNumbers;

/**
 * Collects the hashes of features. The templates' numbers and the hash functions are part of the
 * model format.
 */
public final class FeatureList {
  private long[] hashes = new long[48];
  private int size;

  /** Returns the hash of a text, whose case counts. */
  public static long hash(String text) {
    return hash(text, 0, text.length());
  }

  /** Does the same for the part of a text between two offsets, which may lie outside it. */
  public static long hash(String text, int from, int to) {
    long hash = 0xCBF29CE484222325L;
    for (int i = from; i < to; i++) {
      hash = (hash ^ (i < 0 || i >= text.length() ? ' ' : text.charAt(i))) * 0x100000001B3L;
    }
    return hash;
  }

  /** Returns the hash of a template with its values. */
  public static long of(int template, long first, long second) {
    return FeatureNumbers.join(FeatureNumbers.join(template + 0x51ED270BL, first), second);
  }

  /** Returns 0, 1 or 2 for those counts, and one more for each doubling after that, up to 7. */
  public static int bucket(int count) {
    return count == 0 ? 0 : Math.min(7, 33 - Integer.numberOfLeadingZeros(count - 1));
  }

  public void add(int template, long value) {
    add(template, value, 0);
  }

  public void add(int template, long first, long second) {
    addHash(of(template, first, second));
  }

  public void add(int template, long first, long second, long third) {
    add(template, FeatureNumbers.join(first + 1, second), third);
  }

  public void addHash(long hash) {
    if (size == hashes.length) {
      hashes = Arrays.copyOf(hashes, 2 * size);
    }
    hashes[size++] = hash;
  }

  public long[] toArray() {
    return Arrays.copyOf(hashes, size);
  }

  /** Returns each hash once, in ascending order. */
  public long[] distinct() {
    Arrays.sort(hashes, 0, size);
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (kept == 0 || hashes[i] != hashes[kept - 1]) {
        hashes[kept++] = hashes[i];
      }
    }
    size = kept;
    return toArray();
  }
}
