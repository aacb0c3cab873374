package org.morphwerk.twolevel.internal.learner;

import org.morphwerk.core.internal.model.Engine;
import org.morphwerk.core.internal.model.ModelInput;

/** Reads the models that {@code train rules} writes. */
public final class LearnedEngine implements Engine {
  @Override
  public String kind() {
    return LearnedModel.KIND;
  }

  @Override
  public LearnedModel read(ModelInput payload) {
    return LearnedModel.read(payload);
  }
}
