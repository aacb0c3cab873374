package org.morphwerk.support.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.StepFactory;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.core.support.Services;
import org.morphwerk.support.Choices;

/**
 * The steps on the class path: those of each {@link StepFactory}, and one for each kind of model.
 */
public final class StepFactories {
  /** The step that takes an analyser of any kind. */
  public static final String ANALYZER = "analyzer";

  private final NavigableMap<String, StepFactory> factories =
      Services.byName(StepFactory.class, StepFactory::name);

  private final Map<String, Source> heldModels;

  public StepFactories() {
    this(Map.of());
  }

  /** Also knows models that are in no file, by the locations that stand for them. */
  public StepFactories(Map<String, Source> heldModels) {
    this.heldModels = Map.copyOf(heldModels);
    ModelKinds.all().values().stream()
        .collect(Collectors.groupingBy(ModelKinds::family))
        .forEach((name, kinds) -> factories.putIfAbsent(name, ModelStepFactory.of(name, kinds)));
    factories.putIfAbsent(ANALYZER, new ModelStepFactory(ANALYZER, Analyzer.class, true));
  }

  /** Returns the kind of a model without loading it. */
  public ModelKind kindOf(String location) {
    Source held = heldModels.get(location);
    return ModelKinds.of(held != null ? held : ModelLocation.of(location, Analyzer.class));
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(factories.keySet());
  }

  public StepFactory named(String name) {
    StepFactory factory = factories.get(name);
    if (factory == null) {
      throw SourceLocation.NOWHERE.error(Choices.unknown("step", name, names()));
    }
    return factory;
  }

  /** Returns what a step does with its model, if it is the step of a kind of model. */
  public Optional<Class<?>> role(String name) {
    return factories.get(name) instanceof ModelStepFactory step
        ? Optional.of(step.role())
        : Optional.empty();
  }

  /** Makes a step for documents of a language. It gets only the parameters that it declares. */
  public Step create(
      StepDescription step,
      String language,
      Map<String, String> environment,
      Consumer<Diagnostic> listener) {
    StepFactory factory = named(step.name());
    Map<String, List<String>> declared = new HashMap<>(step.parameters());
    declared.keySet().retainAll(factory.parameters());
    return factory.create(
        new StepParameters(
            new StepDescription(step.name(), declared),
            language,
            environment,
            listener,
            heldModels,
            new ArrayList<>()));
  }

  /**
   * Returns the locations of the models that a step loads, whether it was given them or found them.
   */
  public List<String> modelsOf(
      StepDescription step, String language, Map<String, String> environment) {
    List<String> models = new ArrayList<>();
    named(step.name())
        .create(new StepParameters(step, language, environment, message -> {}, heldModels, models));
    return models;
  }
}
