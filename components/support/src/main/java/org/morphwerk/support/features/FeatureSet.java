package org.morphwerk.support.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.support.ModelOutput;

/**
 * For each feature of a {@link FeatureSpace}, the values that it may have. A feature that is not
 * stated may have any. Immutable.
 */
public final class FeatureSet {
  private final FeatureSpace space;
  private final long[] bits;

  /** Made when first needed. Features are immutable, so threads may race for it. */
  private @Nullable Features shown;

  /** Computed when first needed, as that of a string is. */
  private int hash;

  FeatureSet(FeatureSpace space, long[] bits) {
    this.space = space;
    this.bits = bits;
  }

  /** Tells whether each feature has a value that both sets allow. */
  public boolean unifiable(FeatureSet other) {
    return space.unifiable(bits, other.bits);
  }

  /** Returns what both sets allow, or null if they clash. */
  public @Nullable FeatureSet unify(FeatureSet other) {
    return unifiable(other) ? and(other) : null;
  }

  FeatureSet and(FeatureSet other) {
    long[] both = new long[bits.length];
    for (int word = 0; word < both.length; word++) {
      both[word] = bits[word] & other.bits[word];
    }
    return Arrays.equals(both, bits)
        ? this
        : Arrays.equals(both, other.bits) ? other : new FeatureSet(space, both);
  }

  /** Tells whether the set states nothing. */
  public boolean isAny() {
    return equals(space.any());
  }

  /** Returns what this set states, and for all other features what another does. */
  public FeatureSet over(FeatureSet other) {
    return isAny() ? other : choose(space.statedBits(bits), other.bits);
  }

  /** Returns what this set says of the features that another states. */
  public FeatureSet only(FeatureSet stating) {
    return choose(space.statedBits(stating.bits), space.any().bits);
  }

  /** Returns the set in which each feature that this one does not state is absent. */
  public FeatureSet closed() {
    return choose(space.statedBits(bits), space.absentBits());
  }

  private FeatureSet choose(long[] mask, long[] elsewhere) {
    for (int word = 0; word < mask.length; word++) {
      mask[word] = (bits[word] & mask[word]) | (elsewhere[word] & ~mask[word]);
    }
    return Arrays.equals(mask, bits) ? this : new FeatureSet(space, mask);
  }

  private boolean has(int bit) {
    return (bits[bit / Long.SIZE] >>> bit & 1) != 0;
  }

  /** Tells whether the set restricts a feature. */
  public boolean states(String name) {
    FeatureSpace.Field field = space.field(name);
    return field != null && states(field);
  }

  private boolean states(FeatureSpace.Field field) {
    for (int bit = field.offset(); bit < field.end(); bit++) {
      if (!has(bit)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the values of a feature in the order of their declaration; none if it is not stated.
   */
  public List<String> values(String name) {
    FeatureSpace.Field field = space.field(name);
    if (field == null || !states(field)) {
      return List.of();
    }
    List<String> values = new ArrayList<>(2);
    for (int bit = field.offset(); bit < field.end(); bit++) {
      if (has(bit)) {
        values.add(
            bit == field.offset()
                ? FeatureSpace.ABSENT
                : field.values().get(bit - field.offset() - 1));
      }
    }
    return values;
  }

  /** Returns the features that belong in a reading: those whose names start with a capital. */
  public Features shown() {
    Features made = shown;
    if (made == null) {
      made = space.shown(this);
      shown = made;
    }
    return made;
  }

  String text(boolean shownOnly) {
    StringJoiner text = new StringJoiner("|");
    for (FeatureSpace.Field field : space.fields()) {
      List<String> values = values(field.name());
      if (!values.isEmpty()
          && (!shownOnly
              || (Character.isUpperCase(field.name().charAt(0)) && !has(field.offset())))) {
        text.add(field.name() + "=" + String.join(",", values));
      }
    }
    return text.toString();
  }

  /** Says in which features two sets clash: "harmony is back, not front". */
  public String clashes(FeatureSet wanted) {
    StringJoiner text = new StringJoiner("; ");
    for (String name : space.names()) {
      if (states(name)
          && wanted.states(name)
          && Collections.disjoint(values(name), wanted.values(name))) {
        text.add(
            name
                + " is "
                + String.join(",", values(name))
                + ", not "
                + String.join(",", wanted.values(name)));
      }
    }
    return text.toString();
  }

  public void write(ModelOutput out) {
    for (long word : bits) {
      out.writeLong(word);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FeatureSet set && Arrays.equals(bits, set.bits));
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      // Sets differ in few bits, which must be spread before the two halves of a word are folded.
      for (long word : bits) {
        known = Long.hashCode((known + word) * 0x9E3779B97F4A7C15L);
      }
      hash = known;
    }
    return known;
  }

  /** Returns all that is stated, as {@link Features#parse} reads it. */
  @Override
  public String toString() {
    return text(false);
  }
}
