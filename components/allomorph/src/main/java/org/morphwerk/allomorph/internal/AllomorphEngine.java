package org.morphwerk.allomorph.internal;

import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;

/** Reads allomorph models. */
public final class AllomorphEngine implements Engine {
  @Override
  public String kind() {
    return AllomorphModel.KIND;
  }

  @Override
  public Object read(ModelInput payload) {
    return AllomorphModel.read(payload);
  }
}
