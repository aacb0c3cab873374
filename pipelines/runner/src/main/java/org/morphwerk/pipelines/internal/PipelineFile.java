package org.morphwerk.pipelines.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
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

  /** Returns the pipeline that runs when the user names none. */
  public static PipelineFile standard() {
    TextSource.Opener opener =
        () -> requireNonNull(PipelineFile.class.getResourceAsStream("default.yaml"));
    return read(new TextSource("the default pipeline", opener, UTF_8, warning -> {}), Map.of());
  }

  /** Replaces the model of the components that take one of this kind. */
  public void useModel(String location) {
    List<Component> takers = components.stream().filter(Component::isSegmenter).toList();
    if (takers.isEmpty()) {
      throw place.error("the pipeline has no segmenter to take the model " + location);
    }
    takers.forEach(component -> component.useModel(location));
  }

  /** Starts the components, to run on text. */
  public Pipeline start() {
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
