package org.morphwerk.pipelines.internal;

import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.Tokenizer;

/**
 * A part of a running pipeline: a tokenizer, a chain of other steps, or a UIMA component.
 *
 * @param first the component, or the first of a chain
 * @param step null for a UIMA component
 */
public record Stage(String name, Component first, @Nullable Step step) {
  public boolean isTokenizer() {
    return step instanceof Tokenizer
        || (first instanceof Component.OfEngine engine && engine.isTokenizer());
  }

  /** Returns the error for a fault while it worked on a document. */
  public InputException failure(Exception fault, String document) {
    return Failures.explain(fault, first.location(), name + " failed on " + document);
  }
}
