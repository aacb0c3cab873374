package org.morphwerk.core.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.ModelKind;

/** A kind whose payload was written with {@link ModelOutput}. */
public interface BinaryModelKind extends ModelKind {
  /** Reads all of a payload. */
  Object read(ModelInput payload);

  @Override
  default Object read(Source payload) throws IOException {
    try (InputStream in = payload.open()) {
      return new ModelInput(payload.name(), ByteBuffer.wrap(in.readAllBytes())).all(this::read);
    }
  }
}
