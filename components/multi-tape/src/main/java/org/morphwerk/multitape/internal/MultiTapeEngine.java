package org.morphwerk.multitape.internal;

import java.util.List;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.support.BinaryModelKind;
import org.morphwerk.core.support.ModelInput;

/** Reads multi-tape models. */
public final class MultiTapeEngine implements BinaryModelKind {
  @Override
  public String name() {
    return MultiTapeModel.KIND;
  }

  @Override
  public List<Class<?>> roles() {
    return List.of(Analyzer.class, Generator.class, Explainer.class);
  }

  @Override
  public int precedence() {
    return 20;
  }

  @Override
  public List<String> sourceExtensions() {
    return List.of("tapes");
  }

  @Override
  public MultiTapeModel read(ModelInput payload) {
    return MultiTapeModel.read(payload);
  }
}
