package org.morphwerk.support.steps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.StepContext;
import org.morphwerk.core.support.ModelLocation;

/**
 * What a factory is given to make a step.
 *
 * @param loaded collects the locations of the models that the factory asks for
 */
record StepParameters(
    StepDescription step,
    String documentLanguage,
    Map<String, String> environment,
    Consumer<Diagnostic> listener,
    Map<String, Source> heldModels,
    List<String> loaded)
    implements StepContext {
  @Override
  public String language() {
    return value(StepDescription.LANGUAGE).orElse(documentLanguage);
  }

  @Override
  public Optional<String> value(String parameter) {
    if (values(parameter).size() > 1) {
      throw SourceLocation.NOWHERE.error(
          "the parameter '"
              + parameter
              + "' of "
              + step.name()
              + " takes a single value, not a list");
    }
    return values(parameter).stream().findFirst();
  }

  @Override
  public List<String> values(String parameter) {
    return step.values(parameter);
  }

  @Override
  public Source source(String location) {
    return ModelLocation.ofText(location);
  }

  @Override
  public <T> T model(String location, Class<T> role) {
    loaded.add(location);
    Source held = heldModels.get(location);
    return held != null ? Models.load(held, role) : SharedModels.load(location, role);
  }

  @Override
  public void report(Diagnostic message) {
    listener.accept(message);
  }
}
