package org.morphwerk.inflection.internal;

import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;

/** Reads inflection models. */
public final class InflectionEngine implements Engine {
  @Override
  public String kind() {
    return InflectionModel.KIND;
  }

  @Override
  public Object read(ModelInput payload) {
    return InflectionModel.read(payload);
  }
}
