package org.morphwerk.support.steps;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.spi.WordStep;
import org.morphwerk.core.text.Sentence;

/** Steps that follow one another, as one step. All threads share it, and with it its caches. */
public final class StepChain implements SentenceStep {
  private final List<Step> steps;
  private final List<Consumer<Sentence>> actions = new ArrayList<>();

  /** Chains word steps and sentence steps. */
  public StepChain(List<Step> steps) {
    this.steps = List.copyOf(steps);
    List<WordStep> run = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof SentenceStep step) {
        boolean needsTokens = step.needs().contains(Layer.TOKENS);
        actions.add(
            sentence -> {
              if (!needsTokens || !sentence.words().isEmpty()) {
                step.process(sentence);
              }
            });
      } else {
        run.add((WordStep) steps.get(i));
        if (i + 1 == steps.size() || steps.get(i + 1) instanceof SentenceStep) {
          actions.add(new CachedWordSteps(run));
          run.clear();
        }
      }
    }
  }

  /**
   * Returns steps that do the same as these: the tokenizers, and a chain for each run of others.
   */
  public static List<Step> join(List<Step> steps) {
    List<Step> joined = new ArrayList<>();
    for (int from = 0, to = 0; to <= steps.size(); to++) {
      if (to == steps.size() || steps.get(to) instanceof Tokenizer) {
        if (from < to) {
          joined.add(new StepChain(steps.subList(from, to)));
        }
        joined.addAll(steps.subList(to, Math.min(to + 1, steps.size())));
        from = to + 1;
      }
    }
    return joined;
  }

  public boolean hasOnlyWordSteps() {
    return steps.stream().allMatch(WordStep.class::isInstance);
  }

  @Override
  public void process(Sentence sentence) {
    for (Consumer<Sentence> action : actions) {
      action.accept(sentence);
    }
  }

  @Override
  public Set<Layer> needs() {
    Set<Layer> needs = EnumSet.noneOf(Layer.class);
    for (int i = steps.size() - 1; i >= 0; i--) {
      needs.removeAll(steps.get(i).gives());
      needs.addAll(steps.get(i).needs());
    }
    return needs;
  }

  @Override
  public Set<Layer> gives() {
    return union(Step::gives);
  }

  @Override
  public Set<Layer> precedes() {
    return union(Step::precedes);
  }

  private Set<Layer> union(Function<Step, Set<Layer>> layers) {
    Set<Layer> all = EnumSet.noneOf(Layer.class);
    steps.forEach(step -> all.addAll(layers.apply(step)));
    return all;
  }

  @Override
  public List<String> tagset(Layer layer) {
    return steps.stream()
        .filter(step -> step.gives().contains(layer))
        .flatMap(step -> step.tagset(layer).stream())
        .distinct()
        .toList();
  }
}
