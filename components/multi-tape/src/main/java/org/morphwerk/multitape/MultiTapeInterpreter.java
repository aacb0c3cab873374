package org.morphwerk.multitape;

import java.util.Collection;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.multitape.internal.MultiTapeModel;

/**
 * Runs a multi-tape model on its rules rather than on the compiled automaton. That is much slower,
 * but single rules can be switched off to see what they do.
 *
 * <pre>{@code
 * Analyzer syriac = Models.bundled("syc-latin");
 * Analyzer interpreted = MultiTapeInterpreter.of(syriac, List.of(), Analyzer.class);
 * }</pre>
 */
public final class MultiTapeInterpreter {
  private MultiTapeInterpreter() {}

  /**
   * Returns a model that interprets the rules of a multi-tape model, which does not change.
   *
   * @param without the names of the rules to switch off
   * @param role {@link Analyzer}, {@link Generator} or {@link Explainer}
   * @throws InputException if the model is of another kind, or has no rule of such a name
   */
  public static <T> T of(T model, Collection<String> without, Class<T> role) {
    if (model instanceof MultiTapeModel tapes) {
      return role.cast(tapes.interpreted(without));
    }
    throw SourceLocation.NOWHERE.error(
        "interpreting rules and switching them off are for multi-tape models only");
  }
}
