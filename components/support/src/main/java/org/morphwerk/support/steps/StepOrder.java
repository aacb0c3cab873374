package org.morphwerk.support.steps;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.Step;

/** Checks the order of steps by what they need, give and must precede. */
public final class StepOrder {
  private StepOrder() {}

  /** What a step declares, with its name and its place for messages. */
  public record Declared(
      String name,
      SourceLocation location,
      Set<Layer> needs,
      Set<Layer> gives,
      Set<Layer> precedes,
      boolean known) {
    public static Declared of(String name, SourceLocation location, Step step) {
      return new Declared(name, location, step.needs(), step.gives(), step.precedes(), true);
    }

    /** Stands for another tool's component, which may give anything unless it is a tokenizer. */
    public static Declared unknown(String name, SourceLocation location, boolean tokenizer) {
      return new Declared(
          name,
          location,
          Set.of(),
          tokenizer ? Set.of(Layer.TOKENS) : Set.of(),
          Set.of(),
          tokenizer);
    }
  }

  /**
   * Refuses an order that cannot work.
   *
   * @param given the layers that the input has
   */
  public static void check(List<Declared> steps, Set<Layer> given) {
    for (int i = 0; i < steps.size(); i++) {
      Declared step = steps.get(i);
      List<Declared> earlier = steps.subList(0, i);
      for (Layer layer : Layer.values()) {
        Optional<Declared> giver = first(layer, earlier);
        if (giver.isPresent() && step.precedes.contains(layer)) {
          throw step.location.error(tooLate(step.name, giver.get().name));
        }
        if (giver.isEmpty()
            && step.needs.contains(layer)
            && !given.contains(layer)
            && earlier.stream().allMatch(Declared::known)) {
          throw first(layer, steps.subList(i + 1, steps.size()))
              .map(
                  later ->
                      later.location.error(
                          step.name
                              + " needs "
                              + describe(layer)
                              + ", so this must come before it"))
              .orElseGet(() -> step.location.error(missing(step.name, layer)));
        }
      }
    }
  }

  private static Optional<Declared> first(Layer layer, List<Declared> steps) {
    return steps.stream().filter(step -> step.gives.contains(layer)).findFirst();
  }

  /** Returns the message for a step that comes after one which it must precede. */
  public static String tooLate(String step, String earlier) {
    return step + " must come before " + earlier + ", which leaves it nothing to do";
  }

  /** Returns the message for a step that needs a layer which nothing has given. */
  public static String missing(String step, Layer layer) {
    return "%s needs %s, and the steps before it made no %2$s; put %s before it"
        .formatted(step, describe(layer), giver(layer));
  }

  /** Returns what gives a layer, as messages call it. */
  public static String giver(Layer layer) {
    return switch (layer) {
      case TOKENS -> "a tokenizer";
      case TAGS -> "a tagger or an analyser";
      case READINGS -> "an analyser";
      case SEGMENTATION -> "a segmenter";
      case PHRASES -> "a phrase parser";
      case TERMS -> "a term finder";
    };
  }

  private static String describe(Layer layer) {
    return layer.name().toLowerCase(Locale.ROOT);
  }
}
