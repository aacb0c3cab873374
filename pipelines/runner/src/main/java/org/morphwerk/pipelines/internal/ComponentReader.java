package org.morphwerk.pipelines.internal;

import static java.util.Objects.requireNonNull;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Reads a component of a pipeline file, and checks its parameters against those it declares. */
final class ComponentReader {
  private ComponentReader() {}

  /** Reads {@code name} or {@code name: {parameter: value, …}}. */
  static Component read(YamlValue item, Map<String, String> environment) {
    List<YamlMap.Entry> entries = item.isMap() ? item.map().entries() : List.of();
    if (item.isMap() && entries.size() != 1) {
      throw item.place()
          .error("a component is a name, or one name with its parameters indented below it");
    }
    String name = entries.isEmpty() ? item.text() : entries.get(0).key();
    Component component;
    try {
      // The pipeline makes the one CAS, so no component needs a type system of its own.
      component =
          new Component(
              name,
              item.place(),
              createEngineDescription(type(name, item.place()), (TypeSystemDescription) null));
    } catch (ResourceInitializationException e) {
      throw Failures.explain(e, item.place(), name + " cannot be described");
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
    for (YamlMap.Entry given :
        entries.isEmpty()
            ? List.<YamlMap.Entry>of()
            : entries.get(0).value().map(declared.keySet()).entries()) {
      component.set(
          given.key(),
          value(component, requireNonNull(declared.get(given.key())), given.value(), environment));
    }
    return component;
  }

  private static Class<? extends AnalysisComponent> type(String name, SourceLocation place) {
    Class<? extends AnalysisComponent> ours = Component.SHORT_NAMES.get(name);
    if (ours != null) {
      return ours;
    }
    if (!name.contains(".")) {
      throw place.error(
          Choices.unknown("component", name, Component.SHORT_NAMES.keySet())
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

  private static Object value(
      Component component,
      ConfigurationParameter parameter,
      YamlValue value,
      Map<String, String> environment) {
    if (component.isOurModel(parameter.getName())) {
      return value.modelLocation(environment, component.role().orElse(Analyzer.class));
    }
    if (!parameter.isMultiValued()) {
      return single(parameter, value, environment);
    }
    Object[] values =
        value.list().stream().map(one -> single(parameter, one, environment)).toArray();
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

  private static Object single(
      ConfigurationParameter parameter, YamlValue value, Map<String, String> environment) {
    try {
      return switch (parameter.getType()) {
        case ConfigurationParameter.TYPE_BOOLEAN -> value.flag();
        case ConfigurationParameter.TYPE_INTEGER -> Integer.valueOf(value.text());
        case ConfigurationParameter.TYPE_LONG -> Long.valueOf(value.text());
        case ConfigurationParameter.TYPE_FLOAT -> Float.valueOf((float) value.number());
        case ConfigurationParameter.TYPE_DOUBLE -> value.number();
        default ->
            parameter.getName().endsWith("Location")
                ? location(value, environment)
                : value.expanded(environment);
      };
    } catch (NumberFormatException e) {
      throw value.place().error("a whole number is expected here, not '" + value.text() + "'");
    }
  }

  /** DKPro names its paths "…Location"; like all paths, they are relative to the pipeline file. */
  private static String location(YamlValue value, Map<String, String> environment) {
    String location = value.expanded(environment);
    boolean complete = location.matches("[a-zA-Z*]+:.*") || new File(location).isAbsolute();
    return complete
        ? location
        : new File(value.folder().toAbsolutePath().toFile(), location).getPath();
  }
}
