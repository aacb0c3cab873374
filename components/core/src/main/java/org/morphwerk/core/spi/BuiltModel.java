package org.morphwerk.core.spi;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.StreamSource;

/** A model that has been compiled or trained, as the bytes of its file. Immutable. */
public final class BuiltModel {
  private final byte[] file;
  private final Map<String, String> provenance;
  private final String summary;
  private final Map<String, Integer> statistics;

  /**
   * Wraps a payload in a model file.
   *
   * @param kind the {@linkplain ModelKind#name name} of the kind that reads the payload
   * @param provenance the parameters and sources to record in the file
   * @param summary a few words on what was built, such as "120 words"
   */
  public BuiltModel(String kind, Map<String, String> provenance, byte[] payload, String summary) {
    this(
        ModelFile.encode(kind, provenance, out -> out.writeRest(payload)),
        provenance,
        summary,
        Map.of());
  }

  private BuiltModel(
      byte[] file,
      Map<String, String> provenance,
      String summary,
      Map<String, Integer> statistics) {
    this.file = file;
    this.provenance = Map.copyOf(provenance);
    this.summary = requireNonNull(summary);
    this.statistics = Map.copyOf(statistics);
  }

  /** Returns the same model with {@link #statistics}. */
  public BuiltModel withStatistics(Map<String, Integer> counts) {
    return new BuiltModel(file, provenance, summary, counts);
  }

  /** Returns what its builder counted, such as its rules, by name. They are not in the file. */
  public Map<String, Integer> statistics() {
    return statistics;
  }

  /** Returns the parameters and sources that its builder recorded in the file. */
  public Map<String, String> provenance() {
    return provenance;
  }

  /** Returns a few words on what was built. */
  public String summary() {
    return summary;
  }

  /** Returns a copy of the model file. */
  public byte[] bytes() {
    return file.clone();
  }

  /** Writes the model file. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(file);
  }

  /**
   * Returns the model, ready for use.
   *
   * @throws InputException if it cannot play that role
   */
  public <T> T load(Class<T> role) {
    return Models.load(StreamSource.of("the new model", file), role);
  }
}
