package org.morphwerk.allomorph.internal;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Extensible;
import org.morphwerk.core.Generator;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** Reads allomorph models. */
public final class AllomorphEngine implements BinaryModelKind {
  @Override
  public String name() {
    return AllomorphModel.KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class, Extensible.class);
  }

  @Override
  public int precedence() {
    return 40;
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("morphs");
  }

  @Override
  public Object read(ModelInput payload) {
    return AllomorphModel.read(payload);
  }
}
