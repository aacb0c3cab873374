package org.morphwerk.twolevel.support;

import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.support.learning.TrainingOptions;

/** Trains {@code two-level/learned} models. The rule-learning module provides it as a service. */
public interface RuleTrainer extends TrainingOptions {
  /** Does the work of {@link ModelKind#train}. */
  BuiltModel train(BuildContext context);
}
