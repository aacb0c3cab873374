package org.morphwerk.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;

/**
 * The container of a model: magic, format version, file length, kind, provenance, payload, and a
 * CRC-32C of all before it. Nothing in it depends on the time or the machine.
 */
public final class ModelFile {
  // As in PNG, the first byte is not text and the line ends show a transfer in text mode.
  private static final byte[] MAGIC = {(byte) 0x89, 'M', 'W', 'M', '\r', '\n', 0x1a, '\n'};
  private static final int FORMAT_VERSION = 1;
  private static final int HEADER = MAGIC.length + 2 * Integer.BYTES;

  private final String source;
  private final String kind;
  private final SortedMap<String, String> provenance;
  private final ByteBuffer payload;

  private ModelFile(
      String source, String kind, SortedMap<String, String> provenance, ByteBuffer payload) {
    this.source = source;
    this.kind = kind;
    this.provenance = provenance;
    this.payload = payload;
  }

  /**
   * Returns the bytes of a model file.
   *
   * @param provenance the parameters and the inputs' checksums; the tool's version is added
   * @param payload writes the engine's data, starting with a version number of its own
   */
  public static byte[] encode(
      String kind, Map<String, String> provenance, Consumer<ModelOutput> payload) {
    SortedMap<String, String> sorted = new TreeMap<>(provenance);
    sorted.put("morphwerk", Version.number());
    ModelOutput out = new ModelOutput();
    out.writeString(kind);
    out.writeList(
        sorted.entrySet(),
        entry -> {
          out.writeString(entry.getKey());
          out.writeString(entry.getValue());
        });
    payload.accept(out);
    byte[] body = out.toBytes();
    ByteBuffer file = ByteBuffer.allocate(HEADER + body.length + Integer.BYTES);
    file.put(MAGIC).putInt(FORMAT_VERSION).putInt(file.capacity()).put(body);
    return file.putInt(checksum(file.array())).array();
  }

  /** Checks the container and opens it. */
  public static ModelFile parse(String source, byte[] bytes) {
    SourceLocation place = SourceLocation.of(source);
    if (!isModel(bytes)) {
      throw place.error("this is not a Morphwerk model file");
    }
    String mend = "; copy or build it again";
    if (bytes.length < HEADER + Integer.BYTES) {
      throw place.error(
          "the model file is truncated: it has only " + bytes.length + " bytes" + mend);
    }
    int end = bytes.length - Integer.BYTES;
    ModelInput in =
        new ModelInput(source, ByteBuffer.wrap(bytes, MAGIC.length, end - MAGIC.length));
    in.readVersion(FORMAT_VERSION);
    int length = in.readInt();
    if (length > bytes.length) {
      throw place.error(
          "the model file is truncated: it has "
              + bytes.length
              + " of its "
              + length
              + " bytes"
              + mend);
    }
    in.require(
        length == bytes.length && ByteBuffer.wrap(bytes).getInt(end) == checksum(bytes),
        "its checksum does not match" + mend);
    String kind = in.readString();
    SortedMap<String, String> provenance = new TreeMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      provenance.put(in.readString(), in.readString());
    }
    return new ModelFile(source, kind, provenance, in.slice(in.remaining()));
  }

  /** Returns the checksum of an input, for the provenance. */
  public static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds the name and checksum of a source to a provenance. */
  public static void recordInput(Map<String, String> provenance, String name, byte[] content) {
    provenance.put("sha256 " + provenance.size() + " " + new File(name).getName(), sha256(content));
  }

  /** Tells whether a file starts as a model file does, or as much of one as it has. */
  public static boolean isModel(byte[] bytes) {
    int start = Math.min(bytes.length, MAGIC.length);
    return Arrays.equals(bytes, 0, start, MAGIC, 0, start);
  }

  private static int checksum(byte[] file) {
    CRC32C crc = new CRC32C();
    crc.update(file, 0, file.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  public String kind() {
    return kind;
  }

  public SortedMap<String, String> provenance() {
    return Collections.unmodifiableSortedMap(provenance);
  }

  /** Hands the payload to its reader, which must use all of it. */
  public <T> T decode(Function<ModelInput, T> reader) {
    return new ModelInput(source, payload.duplicate()).all(reader);
  }

  Source payload() {
    return new StreamSource(
        source,
        () -> new ByteArrayInputStream(payload.array(), payload.arrayOffset(), payload.remaining()),
        null);
  }

  /** Returns the kind that the start of a file names, unchecked; nothing if it names none. */
  static Optional<String> peekKind(byte[] start) {
    int length = start.length > HEADER && isModel(start) ? start[HEADER] : -1;
    return length < 0 || HEADER + length >= start.length
        ? Optional.empty()
        : Optional.of(new String(start, HEADER + 1, length, UTF_8));
  }
}
