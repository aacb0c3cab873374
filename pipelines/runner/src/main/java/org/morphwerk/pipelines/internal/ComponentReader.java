package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNull;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.io.File;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.morphwerk.annotators.support.StepName;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.steps.StepFactories;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads a component of a pipeline file, and checks its parameters against those it declares. */
public record ComponentReader(StepFactories factories, Map<String, String> environment) {
  /** Reads {@code name} or {@code name: {parameter: value, …}}. */
  public Component read(YamlValue item) {
    List<YamlMap.Entry> entries = item.isMap() ? item.map().entries() : List.of();
    if (item.isMap() && entries.size() != 1) {
      throw item.place()
          .error("a component is a name, or one name with its parameters indented below it");
    }
    String name = entries.isEmpty() ? item.text() : entries.get(0).key();
    Function<Collection<String>, List<YamlMap.Entry>> parameters =
        keys -> entries.isEmpty() ? List.of() : entries.get(0).value().map(keys).entries();
    if (factories.names().contains(name)) {
      return step(name, item.place(), parameters);
    }
    Class<? extends AnalysisComponent> type = type(name, item.place());
    StepName own = type.getAnnotation(StepName.class);
    return own != null
        ? step(own.value(), item.place(), parameters)
        : engine(type, item.place(), parameters);
  }

  private Component step(
      String name,
      SourceLocation location,
      Function<Collection<String>, List<YamlMap.Entry>> parameters) {
    StepDescription step = StepDescription.of(name);
    for (YamlMap.Entry given : parameters.apply(factories.named(name).parameters())) {
      step =
          step.with(
              given.key(),
              given.key().equals(StepDescription.MODEL)
                  ? List.of(
                      given
                          .value()
                          .modelLocation(environment, factories.role(name).orElse(Analyzer.class)))
                  : given.value().list().stream().map(value -> text(given.key(), value)).toList());
    }
    return new Component.OfStep(step, location);
  }

  private Component engine(
      Class<? extends AnalysisComponent> type,
      SourceLocation location,
      Function<Collection<String>, List<YamlMap.Entry>> parameters) {
    Component.OfEngine component;
    try {
      // The pipeline makes the one CAS, so no component needs a type system of its own.
      component =
          new Component.OfEngine(
              type.getName(),
              location,
              createEngineDescription(type, (TypeSystemDescription) null));
    } catch (ResourceInitializationException e) {
      throw Failures.explain(e, location, type.getName() + " cannot be described");
    }
    Map<String, ConfigurationParameter> declared = new TreeMap<>();
    for (ConfigurationParameter parameter :
        component
            .description()
            .getAnalysisEngineMetaData()
            .getConfigurationParameterDeclarations()
            .getConfigurationParameters()) {
      declared.put(parameter.getName(), parameter);
    }
    for (YamlMap.Entry given : parameters.apply(declared.keySet())) {
      component
          .settings()
          .setParameterValue(
              given.key(), value(requireNonNull(declared.get(given.key())), given.value()));
    }
    return component;
  }

  private Class<? extends AnalysisComponent> type(String name, SourceLocation place) {
    if (!name.contains(".")) {
      throw place.error(
          Choices.unknown("component", name, factories.names())
              + " (others go by their full class name)");
    }
    try {
      // Not initialised, so that a class which is no component runs none of its code.
      Class<?> found = Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      if (!AnalysisComponent.class.isAssignableFrom(found)) {
        throw place.error(name + " is not a UIMA analysis component");
      }
      return found.asSubclass(AnalysisComponent.class);
    } catch (ClassNotFoundException | LinkageError e) {
      throw place.error(
          "the class "
              + e.getMessage()
              + " is not on the class path; add its jars to MORPHWERK_CLASSPATH");
    }
  }

  private Object value(ConfigurationParameter parameter, YamlValue value) {
    if (!parameter.isMultiValued()) {
      return single(parameter, value);
    }
    Object[] values = value.list().stream().map(one -> single(parameter, one)).toArray();
    return switch (parameter.getType()) {
      case ConfigurationParameter.TYPE_BOOLEAN ->
          Arrays.copyOf(values, values.length, Boolean[].class);
      case ConfigurationParameter.TYPE_INTEGER ->
          Arrays.copyOf(values, values.length, Integer[].class);
      case ConfigurationParameter.TYPE_LONG -> Arrays.copyOf(values, values.length, Long[].class);
      case ConfigurationParameter.TYPE_FLOAT -> Arrays.copyOf(values, values.length, Float[].class);
      case ConfigurationParameter.TYPE_DOUBLE ->
          Arrays.copyOf(values, values.length, Double[].class);
      default -> Arrays.copyOf(values, values.length, String[].class);
    };
  }

  private Object single(ConfigurationParameter parameter, YamlValue value) {
    try {
      return switch (parameter.getType()) {
        case ConfigurationParameter.TYPE_BOOLEAN -> value.flag();
        case ConfigurationParameter.TYPE_INTEGER -> Integer.valueOf(value.text());
        case ConfigurationParameter.TYPE_LONG -> Long.valueOf(value.text());
        case ConfigurationParameter.TYPE_FLOAT -> Float.valueOf((float) value.number());
        case ConfigurationParameter.TYPE_DOUBLE -> value.number();
        default -> text(parameter.getName(), value);
      };
    } catch (NumberFormatException e) {
      throw value.place().error("a whole number is expected here, not '" + value.text() + "'");
    }
  }

  /** DKPro names its paths "…Location"; like all paths, they are relative to the pipeline file. */
  private String text(String parameter, YamlValue value) {
    String location = value.expanded(environment);
    boolean complete =
        !StepDescription.isLocation(parameter)
            || location.matches("[a-zA-Z*]+:.*")
            || new File(location).isAbsolute();
    return complete
        ? location
        : new File(value.folder().toAbsolutePath().toFile(), location).getPath();
  }
}
