package org.morphwerk.multitape.internal;

import java.util.Optional;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;

/** Reads multi-tape models. */
public final class MultiTapeEngine implements Engine {
  @Override
  public String kind() {
    return MultiTapeModel.KIND;
  }

  @Override
  public MultiTapeModel read(ModelInput payload) {
    return MultiTapeModel.read(payload);
  }

  @Override
  public Optional<Object> readForeign(String name, byte[] file) {
    if (TapeJob.takes(name)) {
      throw Place.of(name).error("this is a grammar; make a model of it with 'morphwerk compile'");
    }
    return Optional.empty();
  }
}
