package org.morphwerk.core.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.morphwerk.core.internal.Lazy;
import org.morphwerk.core.internal.Place;

/**
 * Reads what {@link ModelOutput} wrote. A size is checked against the bytes that are left before
 * anything is allocated, so a file that lies about it cannot exhaust the heap.
 */
public final class ModelInput {
  private final String source;
  private final ByteBuffer buffer;

  ModelInput(String source, ByteBuffer buffer) {
    this.source = source;
    this.buffer = buffer;
  }

  /** Refuses the file unless a condition on its content holds. */
  public void require(boolean condition, String fault) {
    if (!condition) {
      throw Place.of(source).error("the model file is damaged: " + fault);
    }
  }

  /** Reads a version number, and refuses one that is later than {@code latest}. */
  public int readVersion(int latest) {
    int version = readInt();
    require(version > 0, "it has the format version " + version);
    if (version > latest) {
      throw Place.of(source)
          .error(
              "the model has format version "
                  + version
                  + ", and this Morphwerk reads up to "
                  + latest
                  + "; update Morphwerk");
    }
    return version;
  }

  private ByteBuffer take(int bytes) {
    require(buffer.remaining() >= bytes, "it ends too early");
    return buffer;
  }

  public int readInt() {
    return take(Integer.BYTES).getInt();
  }

  public long readCount() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE - 1, "a number is too long");
      byte next = take(1).get();
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0) {
        return value;
      }
    }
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
    require(size <= buffer.remaining() / bytesEach, "a size in it is larger than the file");
    return (int) size;
  }

  public boolean readBoolean() {
    return readIndex(2) == 1;
  }

  public double readDouble() {
    return take(Double.BYTES).getDouble();
  }

  public String readString() {
    return new String(readBytes(), UTF_8);
  }

  public List<String> readStrings() {
    return readList(this::readString);
  }

  public <T> List<T> readList(Supplier<T> element) {
    List<T> values = new ArrayList<>();
    for (int left = readSize(1); left > 0; left--) {
      values.add(element.get());
    }
    return List.copyOf(values);
  }

  public byte[] readBytes() {
    byte[] values = new byte[readSize(1)];
    buffer.get(values);
    return values;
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
    return new Lazy<>(() -> reader.apply(new ModelInput(source, ByteBuffer.wrap(section))));
  }

  public float[] readFloats() {
    float[] values = new float[readSize(Float.BYTES)];
    slice(values.length * Float.BYTES).asFloatBuffer().get(values);
    return values;
  }

  ByteBuffer slice(int bytes) {
    ByteBuffer part = take(bytes).slice(buffer.position(), bytes);
    buffer.position(buffer.position() + bytes);
    return part;
  }

  int remaining() {
    return buffer.remaining();
  }
}
