package org.morphwerk.hunspell.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;

/** The flags of a word or an affix, by their numbers. */
final class Flags {
  /** The number of a flag that a dictionary does not use. No set has it. */
  static final int UNUSED = -1;

  /** Marks the spelling with one capital that stands in for iPod or NASA in a word in capitals. */
  static final int HIDDEN = 0;

  static final Flags NONE = new Flags(new int[0]);

  private final int[] sorted;

  // A bit for each of the first 256 flags, which in most dictionaries are all. An array would cost
  // a second cache miss.
  private final long first;
  private final long second;
  private final long third;
  private final long fourth;

  Flags(int[] numbers) {
    sorted = numbers.clone();
    Arrays.sort(sorted);
    long[] bits = new long[4];
    for (int flag : sorted) {
      if (flag >>> 6 < bits.length) {
        bits[flag >>> 6] |= 1L << flag;
      }
    }
    first = bits[0];
    second = bits[1];
    third = bits[2];
    fourth = bits[3];
  }

  boolean has(int flag) {
    if (flag >>> 8 != 0) {
      return flag != UNUSED && Arrays.binarySearch(sorted, flag) >= 0;
    }
    long bits = flag < 128 ? (flag < 64 ? first : second) : (flag < 192 ? third : fourth);
    return (bits & (1L << flag)) != 0;
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  IntStream stream() {
    return Arrays.stream(sorted);
  }

  Flags with(int flag) {
    return new Flags(IntStream.concat(stream(), IntStream.of(flag)).toArray());
  }

  void write(ModelOutput out) {
    out.writeInts(sorted);
  }

  static Flags read(ModelInput in) {
    Flags flags = new Flags(in.readInts());
    in.require(flags.isEmpty() || flags.sorted[0] >= 0, "a flag has no number");
    return flags;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Flags flags && Arrays.equals(sorted, flags.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }
}
