package org.morphwerk.core.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;

/** The parameters of a step that is being made. Morphwerk implements this, and may add methods. */
public interface StepContext {
  /**
   * Returns the parameter {@code language}, or else the documents' language, which may be {@code
   * x-unspecified}.
   */
  String language();

  /** Returns the value of a parameter. */
  Optional<String> value(String parameter);

  /** Returns the values of a parameter that may be a list. */
  List<String> values(String parameter);

  /** Returns the file at a location: a path, or a {@code file:} or {@code classpath:} location. */
  Source source(String location);

  /**
   * Loads a model as {@link Models#load(String, Class)} does, but shares one copy within the JVM.
   */
  <T> T model(String location, Class<T> role);

  /** Returns the environment variables. */
  Map<String, String> environment();

  /** Passes a note or a warning to the user. */
  void report(Diagnostic message);
}
