package org.morphwerk.twolevel.internal.guess;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** Reads the models that {@code train rules} writes. */
public final class LearnedModelKind implements BinaryModelKind {
  @Override
  public String name() {
    return LearnedModel.KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class);
  }

  @Override
  public int precedence() {
    return 10;
  }

  @Override
  public LearnedModel read(ModelInput payload) {
    return LearnedModel.read(payload);
  }
}
