package org.morphwerk.inflection.internal;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Generator;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** Reads inflection models. */
public final class InflectionEngine implements BinaryModelKind {
  @Override
  public String name() {
    return InflectionModel.KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class, Extensible.class);
  }

  @Override
  public int precedence() {
    return 30;
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("infl");
  }

  @Override
  public Object read(ModelInput payload) {
    return InflectionModel.read(payload);
  }
}
