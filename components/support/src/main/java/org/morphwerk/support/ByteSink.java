package org.morphwerk.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing buffer for output, without the lock that ByteArrayOutputStream takes at every call. */
public final class ByteSink {
  private byte[] bytes = new byte[1 << 12];
  private int size;

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, (size + more) * 2);
    }
  }

  /** Writes an ASCII character. */
  public void write(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
  }

  public void write(byte[] from, int offset, int length) {
    reserve(length);
    System.arraycopy(from, offset, bytes, size, length);
    size += length;
  }

  /** Writes text in UTF-8. */
  public void write(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    write(encoded, 0, encoded.length);
  }

  public int size() {
    return size;
  }

  /** Returns a copy of what was written since the sink had a size. */
  public byte[] since(int earlierSize) {
    return Arrays.copyOfRange(bytes, earlierSize, size);
  }

  /** Hands all on, and empties the sink. */
  public void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }
}
