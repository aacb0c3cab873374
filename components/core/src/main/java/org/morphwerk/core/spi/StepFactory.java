package org.morphwerk.core.spi;

import java.util.List;
import org.morphwerk.core.InputException;

/**
 * Makes the steps that pipeline files and annotators ask for by name. A {@link ModelKind} needs no
 * factory: it has a step of its own name.
 */
public interface StepFactory {
  /** Returns the name by which a pipeline file asks for the step. */
  String name();

  /**
   * Returns the names of the parameters. One that ends in {@code Location} is a path, relative to
   * the pipeline file. {@code modelLocation} may also be a bundled name, and {@code language}
   * overrides the language of the documents.
   */
  default List<String> parameters() {
    return List.of();
  }

  /**
   * Makes the step for documents of one language.
   *
   * @throws InputException if a parameter is missing or wrong
   */
  Step create(StepContext context);
}
