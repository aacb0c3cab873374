package org.morphwerk.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;

/** Writes the values of a model file, for {@link ModelInput} to read. Numbers are big-endian. */
public final class ModelOutput {
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      int capacity = Math.max(buffer.capacity() * 2, Math.addExact(buffer.position(), bytes));
      buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
    }
    return buffer;
  }

  public void writeInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  /** Writes a number that is not negative, seven bits a byte, low bits first. */
  public void writeCount(long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      room(1).put((byte) (rest | 0x80));
    }
    room(1).put((byte) rest);
  }

  public void writeLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void writeBoolean(boolean value) {
    writeCount(value ? 1 : 0);
  }

  public void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void writeString(String value) {
    writeBytes(value.getBytes(UTF_8));
  }

  public void writeStrings(Collection<String> values) {
    writeList(values, this::writeString);
  }

  public <T> void writeList(Collection<T> values, Consumer<T> element) {
    writeCount(values.size());
    values.forEach(element);
  }

  public void writeBytes(byte[] values) {
    writeCount(values.length);
    room(values.length).put(values);
  }

  /** Writes bytes without their length, so they must be the last. */
  public void writeRest(byte[] values) {
    room(values.length).put(values);
  }

  /** Returns the bytes that a writer produces. */
  public static byte[] bytes(Consumer<ModelOutput> content) {
    ModelOutput out = new ModelOutput();
    content.accept(out);
    return out.toBytes();
  }

  public void writeInts(int[] values) {
    writeCount(values.length);
    int bytes = Math.multiplyExact(values.length, Integer.BYTES);
    room(bytes).asIntBuffer().put(values);
    buffer.position(buffer.position() + bytes);
  }

  public void writeLongs(long[] values) {
    writeCount(values.length);
    int bytes = Math.multiplyExact(values.length, Long.BYTES);
    room(bytes).asLongBuffer().put(values);
    buffer.position(buffer.position() + bytes);
  }

  /** Writes a part that its reader can skip, and come back to if it is needed. */
  public void writeSection(Consumer<ModelOutput> content) {
    writeBytes(bytes(content));
  }

  public void writeFloats(float[] values) {
    writeCount(values.length);
    int bytes = Math.multiplyExact(values.length, Float.BYTES);
    room(bytes).asFloatBuffer().put(values);
    buffer.position(buffer.position() + bytes);
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
