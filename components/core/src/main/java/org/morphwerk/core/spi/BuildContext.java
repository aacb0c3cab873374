package org.morphwerk.core.spi;

import java.util.List;
import java.util.Optional;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;

/**
 * The inputs and options from which a model is compiled or trained. Morphwerk implements this, and
 * may add methods.
 */
public interface BuildContext {
  /** The name of the inputs of a compilation. */
  String SOURCES = "sources";

  /**
   * Returns the inputs of a name, in the order in which they were given: {@link #SOURCES}, or
   * training data such as {@code gold}, {@code words} or {@code text}.
   */
  List<Source> inputs(String name);

  /** Returns the values of an option, which are none if it was not given. */
  List<String> values(String option);

  /** Returns the last value of an option. */
  default Optional<String> value(String option) {
    return values(option).stream().reduce((earlier, later) -> later);
  }

  /**
   * Tells whether an option was given as {@code true}.
   *
   * @throws InputException if its value is neither {@code true} nor {@code false}
   */
  default boolean flag(String option) {
    String value = value(option).orElse("false");
    if (!value.equals("true") && !value.equals("false")) {
      throw SourceLocation.NOWHERE.error(
          "the option '" + option + "' must be true or false, not '" + value + "'");
    }
    return value.equals("true");
  }

  /** Passes a note or a warning to the user. */
  void report(Diagnostic message);

  /** Returns the receiver of progress updates. */
  Progress progress();
}
