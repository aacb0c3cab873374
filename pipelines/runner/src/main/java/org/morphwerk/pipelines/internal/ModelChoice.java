package org.morphwerk.pipelines.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.support.steps.StepDescription;
import org.morphwerk.support.steps.StepFactories;

/** Puts the models and user dictionaries that a user names into the components of a pipeline. */
public final class ModelChoice {
  private final StepFactories factories;
  private final SourceLocation location;
  private final List<Component> components;

  public ModelChoice(StepFactories factories, SourceLocation location, List<Component> components) {
    this.factories = factories;
    this.location = location;
    this.components = new ArrayList<>(components);
  }

  public List<Component> components() {
    return List.copyOf(components);
  }

  /**
   * Returns 0 for an analyser, 2 for a segmenter, and 1 for a model that is a step, which comes
   * between them.
   */
  public static int stage(Class<?> role) {
    return Step.class.isAssignableFrom(role) ? 1 : role == Segmenter.class ? 2 : 0;
  }

  /** Groups models by the names of their steps, in the order of a default pipeline. */
  private Map<String, List<String>> bySteps(List<String> models) {
    Map<String, ModelKind> kinds = new LinkedHashMap<>();
    models.forEach(model -> kinds.put(model, factories.kindOf(model)));
    return kinds.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.<ModelKind>comparingInt(kind -> stage(kind.roles().get(0)))
                    .thenComparingInt(ModelKind::precedence)))
        .collect(
            Collectors.groupingBy(
                entry -> ModelKinds.family(entry.getValue()),
                LinkedHashMap::new,
                Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
  }

  /** Gives a default pipeline its models, and adds a step for each kind that it has none for. */
  public void addModels(List<String> models) {
    // An analyser that was given goes ahead of the English lexicon, which guesses at every word.
    Optional<Component> lexicon =
        components.stream()
            .filter(
                component ->
                    factories.role(component.name()).filter(role -> stage(role) == 0).isPresent())
            .findFirst();
    Map<String, List<String>> bySteps = bySteps(models);
    for (String name : bySteps.keySet()) {
      if (takers(name).isEmpty()) {
        boolean analyzer = stage(factories.role(name).orElse(Step.class)) == 0;
        components.add(
            analyzer && lexicon.isPresent()
                ? components.indexOf(lexicon.get())
                : isTagger(name) ? afterAnalyzers() : components.size(),
            new Component.OfStep(StepDescription.of(name), SourceLocation.NOWHERE));
      }
    }
    bySteps.forEach(this::use);
  }

  private boolean isTagger(String name) {
    return factories.role(name).equals(Optional.of(Tagger.class));
  }

  /** Returns the index of the first step that needs what tokenizers and analysers find. */
  private int afterAnalyzers() {
    return (int)
        components.stream()
            .takeWhile(one -> factories.role(one.name()).filter(role -> stage(role) > 0).isEmpty())
            .count();
  }

  /** A tagger expects the tokens of its treebank, and would keep the tags of an earlier one. */
  public void useTokenizerOf(String tagger) {
    components.removeIf(component -> component.name().equals("opennlp-tagger"));
    components.replaceAll(
        component ->
            component instanceof Component.OfStep own
                    && Set.of("tokenizer", "opennlp-tokenizer").contains(own.name())
                ? new Component.OfStep(StepDescription.of("tokenizer"), own.location())
                    .with(StepDescription.MODEL, List.of(tagger))
                : component);
  }

  /** Has each model replace that of the steps which take one of its kind. */
  public void replaceModels(List<String> models) {
    Map<String, List<String>> bySteps = bySteps(models);
    for (String model : models) {
      // A bundled language has a model of several kinds, and a pipeline may take any of them.
      for (Component component : components) {
        if (factories
            .role(component.name())
            .filter(role -> role != Analyzer.class && ModelLocation.isBundled(model, role))
            .isPresent()) {
          bySteps
              .entrySet()
              .removeIf(
                  entry ->
                      entry.getValue().equals(List.of(model)) && takers(entry.getKey()).isEmpty());
          bySteps.putIfAbsent(component.name(), List.of(model));
        }
      }
    }
    for (String name : bySteps.keySet()) {
      if (isTagger(name) && takers(name).isEmpty()) {
        components.add(afterAnalyzers(), new Component.OfStep(StepDescription.of(name), location));
      }
    }
    Map<String, List<String>> byTakers = new LinkedHashMap<>();
    bySteps.forEach(
        (name, own) -> {
          boolean general =
              takers(name).isEmpty() && factories.role(name).equals(Optional.of(Analyzer.class));
          byTakers
              .computeIfAbsent(general ? StepFactories.ANALYZER : name, key -> new ArrayList<>())
              .addAll(own);
        });
    byTakers.forEach(this::use);
  }

  private List<Integer> takers(String name) {
    return IntStream.range(0, components.size())
        .filter(i -> components.get(i).name().equals(name))
        .boxed()
        .toList();
  }

  /**
   * The steps take the models in turn. Further models get steps of their own after the last one.
   */
  private void use(String name, List<String> models) {
    List<Integer> takers = takers(name);
    if (takers.isEmpty()) {
      throw location.error("the pipeline has no component for the model " + models.get(0));
    }
    int last = takers.get(takers.size() - 1);
    Component.OfStep pattern =
        ((Component.OfStep) components.get(last)).with(StepDescription.USER_DICTIONARY, List.of());
    for (int i = 0; i < Math.max(takers.size(), models.size()); i++) {
      List<String> model = List.of(models.get(Math.min(i, models.size() - 1)));
      if (i < takers.size()) {
        components.set(
            takers.get(i),
            ((Component.OfStep) components.get(takers.get(i))).with(StepDescription.MODEL, model));
      } else {
        components.add(++last, pattern.with(StepDescription.MODEL, model));
      }
    }
  }

  /** Gives user dictionaries to the first step that takes any. */
  public void addDictionaries(List<String> dictionaries) {
    String parameter = StepDescription.USER_DICTIONARY;
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i) instanceof Component.OfStep own
          && factories.named(own.name()).parameters().contains(parameter)) {
        components.set(
            i,
            own.with(
                parameter,
                Stream.concat(own.step().values(parameter).stream(), dictionaries.stream())
                    .toList()));
        return;
      }
    }
    throw location.error(
        "a user dictionary needs an inflection or allomorph model, and the pipeline has none");
  }
}
