package org.morphwerk.pipelines.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.text.TextSource;
import org.morphwerk.core.internal.yaml.YamlMap;
import org.morphwerk.core.internal.yaml.YamlValue;

/** A pipeline as its YAML file describes it: a language and a list of components. */
public final class PipelineFile {
  private final Place place;
  private final String language;
  private final List<Component> components;

  private PipelineFile(Place place, String language, List<Component> components) {
    this.place = place;
    this.language = language;
    this.components = components;
  }

  public static PipelineFile read(TextSource source, Map<String, String> environment) {
    YamlMap file = YamlValue.read(source).map(List.of("language", "components"));
    YamlValue items = file.get("components");
    if (items.list().isEmpty()) {
      throw items.place().error("a pipeline needs a component");
    }
    return new PipelineFile(
        Place.of(source.name()),
        file.find("language").map(YamlValue::text).orElse("en"),
        items.list().stream().map(item -> Component.read(item, environment)).toList());
  }

  /**
   * Returns the pipeline that runs when the user names none: the tokenizer, and a component for
   * each model that is given, or else for the English one.
   */
  public static PipelineFile standard(List<String> models) {
    List<Class<?>> roles = roles(models);
    // Analysers go first, and the segmenter takes the words that they do not know.
    String steps =
        (roles.contains(Analyzer.class) ? ", two-level" : "")
            + (roles.isEmpty() || roles.contains(Segmenter.class) ? ", segmenter" : "");
    String yaml =
        "{language: "
            + (models.isEmpty() || models.contains("en") ? "en" : "x-unspecified")
            + ", components: [tokenizer"
            + steps
            + "]}";
    PipelineFile pipeline =
        read(TextSource.of("the default pipeline", yaml, warning -> {}), Map.of());
    pipeline.useModels(models, roles);
    return pipeline;
  }

  private static List<Class<?>> roles(List<String> models) {
    List<Class<?>> roles =
        models.stream()
            .<Class<?>>map(
                location ->
                    Models.load(location, Analyzer.class) instanceof Segmenter
                        ? Segmenter.class
                        : Analyzer.class)
            .toList();
    if (Set.copyOf(roles).size() < roles.size()) {
      throw Place.NOWHERE.error(
          "a pipeline takes one model of each kind, and two of these are of the same: "
              + String.join(", ", models));
    }
    return roles;
  }

  /** Has each model replace that of the components which take one of its kind. */
  public void useModels(List<String> models) {
    useModels(models, roles(models));
  }

  private void useModels(List<String> models, List<Class<?>> roles) {
    for (int i = 0; i < models.size(); i++) {
      Optional<Class<?>> role = Optional.of(roles.get(i));
      List<Component> takers =
          components.stream().filter(component -> component.role().equals(role)).toList();
      if (takers.isEmpty()) {
        throw place.error("the pipeline has no component for the model " + models.get(i));
      }
      for (Component taker : takers) {
        taker.useModel(models.get(i));
      }
    }
  }

  /** Starts the components, to run on text. */
  public Pipeline start() {
    for (int i = 1; i < components.size(); i++) {
      if (components.get(i).isTokenizer()
          && components.subList(0, i).stream().allMatch(earlier -> earlier.role().isPresent())) {
        throw components
            .get(i)
            .place()
            .error(components.get(0).name() + " needs tokens, so this must come before it");
      }
    }
    return new Pipeline(place, language, components);
  }

  /** Starts them without the tokenizers, to run on words that are given. */
  Pipeline startForTokens() {
    return new Pipeline(
        place,
        language,
        components.stream().filter(component -> !component.isTokenizer()).toList());
  }
}
