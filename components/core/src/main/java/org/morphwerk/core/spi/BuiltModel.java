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
  private final String summary;

  /**
   * Wraps a payload in a model file.
   *
   * @param kind the {@linkplain ModelKind#name name} of the kind that reads the payload
   * @param provenance the parameters and sources to record in the file
   * @param summary a few words on what was built, such as "120 words"
   */
  public BuiltModel(String kind, Map<String, String> provenance, byte[] payload, String summary) {
    file = ModelFile.encode(kind, provenance, out -> out.writeRest(payload));
    this.summary = requireNonNull(summary);
  }

  /** Returns a few words on what was built. */
  public String summary() {
    return summary;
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
