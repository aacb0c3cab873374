package org.morphwerk.support.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Features;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.support.BoundedCache;
import org.morphwerk.support.Choices;

/**
 * The features of a grammar, and where their values lie in a {@link FeatureSet}'s bits.
 *
 * <p>A feature has a field with a bit for each value, one for {@link #ABSENT}, and a guard bit
 * above them that stays 0. Adding the mask of all value bits to a word carries into the guard of
 * each field that is not empty, so one addition checks all features in the word. A feature too wide
 * for that gets whole words of its own.
 */
public final class FeatureSpace {
  /** The value of a feature that a form does not have. */
  public static final String ABSENT = "_";

  /** Unification makes the same few sets again and again, and spelling one out is slow. */
  private final Function<FeatureSet, Features> shown =
      BoundedCache.<FeatureSet, Features>ofEntries(40_000)
          .around(set -> Features.parse(set.text(true)));

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final List<Field> wide = new ArrayList<>();
  private final long[] valueBits;
  private final long[] guards;
  private final long[] absentBits;

  /** For each feature, all its bits. */
  private final List<long[]> masks = new ArrayList<>();

  private final FeatureSet any;

  /** A feature, whose bits start at an offset with the one for its absence. */
  record Field(String name, List<String> values, int offset) {
    int end() {
      return offset + values.size() + 1;
    }
  }

  public FeatureSpace(Map<String, List<String>> features) {
    BitSet values = new BitSet();
    BitSet guardBits = new BitSet();
    int free = 0;
    for (Map.Entry<String, List<String>> feature : features.entrySet()) {
      int width = feature.getValue().size() + 2;
      free = free % Long.SIZE + width > Long.SIZE ? roundUp(free) : free;
      Field field = new Field(feature.getKey(), List.copyOf(feature.getValue()), free);
      fields.put(field.name(), field);
      values.set(free, field.end());
      if (width > Long.SIZE) {
        wide.add(field);
        free = roundUp(field.end());
      } else {
        guardBits.set(field.end());
        free += width;
      }
    }
    int words = roundUp(free) / Long.SIZE;
    valueBits = Arrays.copyOf(values.toLongArray(), words);
    guards = Arrays.copyOf(guardBits.toLongArray(), words);
    absentBits = new long[words];
    for (Field field : fields.values()) {
      BitSet mask = new BitSet();
      mask.set(field.offset(), field.end());
      masks.add(Arrays.copyOf(mask.toLongArray(), words));
      absentBits[field.offset() / Long.SIZE] |= 1L << field.offset();
    }
    any = new FeatureSet(this, valueBits);
  }

  private static int roundUp(int bits) {
    return (bits + Long.SIZE - 1) & -Long.SIZE;
  }

  /** Returns the set that states nothing, and so unifies with all. */
  public FeatureSet any() {
    return any;
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(fields.keySet());
  }

  /** Returns the values of a feature, or none if it is not declared. */
  public List<String> values(String name) {
    Field field = fields.get(name);
    return field == null ? List.of() : field.values();
  }

  /** Says which of a feature and its value is not declared, or returns null if both are. */
  @Nullable String undeclared(String name, String value) {
    if (!fields.containsKey(name)) {
      return Choices.unknown("feature", name, names());
    }
    return value.equals(ABSENT) || values(name).contains(value)
        ? null
        : Choices.unknown("value of " + name, value, values(name));
  }

  /** Returns the set that allows a feature some of its values, or null if one is not declared. */
  public @Nullable FeatureSet of(String name, Collection<String> values) {
    Field field = fields.get(name);
    if (field == null || values.isEmpty()) {
      return null;
    }
    long[] bits = valueBits.clone();
    for (int bit = field.offset(); bit < field.end(); bit++) {
      bits[bit / Long.SIZE] &= ~(1L << bit);
    }
    for (String value : values) {
      int index = field.values().indexOf(value);
      if (index < 0 && !value.equals(ABSENT)) {
        return null;
      }
      int bit = field.offset() + 1 + index;
      bits[bit / Long.SIZE] |= 1L << bit;
    }
    return new FeatureSet(this, bits);
  }

  /** Returns the set for some features, or null if one of them or a value is not declared. */
  public @Nullable FeatureSet of(Features features) {
    FeatureSet all = any;
    for (String name : features.names()) {
      FeatureSet one = of(name, features.values(name));
      if (one == null) {
        return null;
      }
      all = all.and(one);
    }
    return all;
  }

  /** Reads what {@link FeatureSet#toString} wrote, or returns null if it does not fit. */
  public @Nullable FeatureSet parse(String text) {
    try {
      return of(Features.parse(text));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Reads what {@link FeatureSet#write} wrote. */
  public FeatureSet read(ModelInput in) {
    long[] bits = new long[valueBits.length];
    for (int word = 0; word < bits.length; word++) {
      bits[word] = in.readLong() & valueBits[word];
    }
    in.require(unifiable(bits, bits), "a feature has no value");
    return new FeatureSet(this, bits);
  }

  Features shown(FeatureSet set) {
    return shown.apply(set);
  }

  long[] absentBits() {
    return absentBits;
  }

  /** Returns all bits of the features that a set states. */
  long[] statedBits(long[] bits) {
    long[] stated = new long[bits.length];
    for (int i = 0; i < masks.size(); i++) {
      long[] mask = masks.get(i);
      long missing = 0;
      for (int word = 0; word < bits.length; word++) {
        missing |= mask[word] & ~bits[word];
      }
      for (int word = 0; missing != 0 && word < bits.length; word++) {
        stated[word] |= mask[word];
      }
    }
    return stated;
  }

  Collection<Field> fields() {
    return fields.values();
  }

  @Nullable Field field(String name) {
    return fields.get(name);
  }

  boolean unifiable(long[] first, long[] second) {
    for (int word = 0; word < guards.length; word++) {
      if ((((first[word] & second[word]) + valueBits[word]) & guards[word]) != guards[word]) {
        return false;
      }
    }
    for (int i = 0; i < wide.size(); i++) {
      long shared = 0;
      for (int word = wide.get(i).offset() / Long.SIZE;
          word * Long.SIZE < wide.get(i).end();
          word++) {
        shared |= first[word] & second[word];
      }
      if (shared == 0) {
        return false;
      }
    }
    return true;
  }
}
