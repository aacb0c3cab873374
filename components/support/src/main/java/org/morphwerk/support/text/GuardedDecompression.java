package org.morphwerk.support.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.LongSupplier;
import java.util.zip.GZIPInputStream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;

/**
 * A decompressed stream that refuses decompression bombs, whose output is far larger than their
 * input.
 */
public final class GuardedDecompression extends FilterInputStream {
  /** Output of this size is allowed at any compression ratio. */
  private static final int HARMLESS = 4 << 20;

  /** Bytes that are read ahead count as compressed input, so the buffer must be small. */
  private static final int BUFFER = 1 << 13;

  private final SourceLocation place;
  private final LongSupplier packed;
  private long unpacked;

  /** Guards a stream, given a counter of the compressed bytes that have been read for it. */
  public GuardedDecompression(String name, InputStream in, LongSupplier packed) {
    super(in);
    place = SourceLocation.of(name);
    this.packed = packed;
  }

  /** Decompresses gzip, some of whose bytes have been read already. */
  static InputStream gzip(String name, InputStream start, InputStream rest, boolean limited)
      throws IOException {
    Packed packed = new Packed(start, rest);
    InputStream in = new GZIPInputStream(packed, BUFFER);
    return limited ? new GuardedDecompression(name, in, () -> packed.count) : in;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    count(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    count(Math.max(0, count));
    return count;
  }

  private void count(int more) {
    unpacked += more;
    if (unpacked > HARMLESS
        && unpacked / Math.max(1, packed.getAsLong()) > Limit.UNPACKING.value()) {
      throw place.error(
          Limit.UNPACKING.exceeded("the number of times that it grows when it is unpacked"));
    }
  }

  /** Concatenates two streams, and counts their bytes. */
  private static final class Packed extends SequenceInputStream {
    private long count;

    Packed(InputStream first, InputStream second) {
      super(first, second);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int more = super.read(bytes, offset, length);
      count += Math.max(0, more);
      return more;
    }

    /** GZIPInputStream looks for a further member only if bytes seem to be available. */
    @Override
    public int available() {
      return 1;
    }
  }
}
