package org.morphwerk.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/**
 * Reads what {@link ModelOutput} wrote. A size is checked against the bytes that are left before
 * anything is allocated, so a file that lies about it cannot exhaust the heap.
 */
public final class ModelInput {
  private final String source;
  private final byte[] bytes;
  private final int limit;
  private int position;

  ModelInput(String source, ByteBuffer buffer) {
    this.source = source;
    // A buffer's methods are slow until they are compiled, which is long after a model has loaded.
    bytes = buffer.array();
    position = buffer.arrayOffset() + buffer.position();
    limit = position + buffer.remaining();
  }

  /** Refuses the file unless a condition on its content holds. */
  public void require(boolean condition, String fault) {
    if (!condition) {
      throw damaged(fault);
    }
  }

  /**
   * Runs a reader. Sections that are each valid but inconsistent may make it throw any exception.
   */
  <T> T whole(Function<ModelInput, T> reader) {
    try {
      return reader.apply(this);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      InputException refusal = damaged("its sections are inconsistent");
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  /** Runs a reader that must use all the bytes. */
  <T> T all(Function<ModelInput, T> reader) {
    T model = whole(reader);
    require(remaining() == 0, "there are bytes after the model");
    return model;
  }

  private InputException damaged(String fault) {
    return SourceLocation.of(source).error("the model file is damaged: " + fault);
  }

  /** Reads a version number, and refuses one that is later than {@code latest}. */
  public int readVersion(int latest) {
    int version = readInt();
    require(version > 0, "it has the format version " + version);
    if (version > latest) {
      throw SourceLocation.of(source)
          .error(
              "the model has format version "
                  + version
                  + ", and this Morphwerk reads up to "
                  + latest
                  + "; update Morphwerk");
    }
    return version;
  }

  /** Skips some bytes, and returns where they start. */
  private int take(int count) {
    require(limit - position >= count, "it ends too early");
    position += count;
    return position - count;
  }

  public int readInt() {
    int at = take(Integer.BYTES);
    return bytes[at] << 24
        | (bytes[at + 1] & 0xff) << 16
        | (bytes[at + 2] & 0xff) << 8
        | (bytes[at + 3] & 0xff);
  }

  public long readLong() {
    return (long) readInt() << Integer.SIZE | Integer.toUnsignedLong(readInt());
  }

  public long readCount() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE - 1 && position < limit; shift += 7) {
      byte next = bytes[position++];
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw damaged(position == limit ? "it ends too early" : "a number is too long");
  }

  /** Reads the number of an entry of a table. */
  public <T> T readReference(List<T> table) {
    return table.get(readIndex(table.size()));
  }

  /** Reads a list of such numbers. */
  public <T> List<T> readReferences(List<T> table) {
    int size = readSize(1);
    List<T> entries = new ArrayList<>(size);
    for (int left = size; left > 0; left--) {
      entries.add(readReference(table));
    }
    return entries;
  }

  /** Reads a count that must be less than {@code bound}. */
  public int readIndex(int bound) {
    long index = readCount();
    require(index < bound, "a number is out of range");
    return (int) index;
  }

  /** Reads how many elements follow, each of which takes at least {@code bytesEach}. */
  public int readSize(int bytesEach) {
    long size = readCount();
    requireRoom(size, bytesEach);
    return (int) size;
  }

  /** Refuses the file unless so many elements can follow. */
  public void requireRoom(long size, int bytesEach) {
    require(size <= remaining() / bytesEach, "a size in it is larger than the file");
  }

  public boolean readBoolean() {
    return readIndex(2) == 1;
  }

  public double readDouble() {
    return Double.longBitsToDouble(readLong());
  }

  public String readString() {
    int size = readSize(1);
    return size == 0 ? "" : new String(bytes, take(size), size, UTF_8);
  }

  /** Reads the name of a constant. */
  public <T extends Enum<T>> T readEnum(T[] constants) {
    String name = readString();
    for (T constant : constants) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    throw damaged("it names an unknown constant");
  }

  public List<String> readStrings() {
    String[] values = new String[readSize(1)];
    for (int i = 0; i < values.length; i++) {
      values[i] = readString();
    }
    return List.of(values);
  }

  public <T> List<T> readList(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = readSize(1); left > 0; left--) {
      values.add(element.get());
    }
    return List.copyOf(values);
  }

  public byte[] readBytes() {
    int size = readSize(1);
    return Arrays.copyOfRange(bytes, take(size), position);
  }

  public int[] readInts() {
    int[] values = new int[readSize(Integer.BYTES)];
    slice(values.length * Integer.BYTES).asIntBuffer().get(values);
    return values;
  }

  public long[] readLongs() {
    long[] values = new long[readSize(Long.BYTES)];
    slice(values.length * Long.BYTES).asLongBuffer().get(values);
    return values;
  }

  /** Skips a section, and returns what reads it when it is first asked. */
  public <T> Supplier<T> readSection(Function<ModelInput, T> reader) {
    byte[] section = readBytes();
    return new Lazy<>(() -> new ModelInput(source, ByteBuffer.wrap(section)).whole(reader));
  }

  public float[] readFloats() {
    float[] values = new float[readSize(Float.BYTES)];
    slice(values.length * Float.BYTES).asFloatBuffer().get(values);
    return values;
  }

  ByteBuffer slice(int count) {
    return ByteBuffer.wrap(bytes, take(count), count).slice();
  }

  int remaining() {
    return limit - position;
  }
}
