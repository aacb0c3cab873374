package org.morphwerk.pipelines.support;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.morphwerk.annotators.CasBridge;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.spi.Layer;
import org.morphwerk.core.spi.SentenceStep;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.spi.Tokenizer;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.pipelines.internal.CasWorker;
import org.morphwerk.pipelines.internal.Component;
import org.morphwerk.pipelines.internal.Failures;
import org.morphwerk.pipelines.internal.LineSentences;
import org.morphwerk.pipelines.internal.Stage;
import org.morphwerk.support.steps.StepChain;
import org.morphwerk.support.steps.StepFactories;
import org.morphwerk.support.steps.StepOrder;
import org.morphwerk.support.text.Letters;

/**
 * A pipeline whose steps have been made. All threads share it. It works on sentences, and uses a
 * CAS only for other UIMA components or if one is asked for.
 */
public final class RunningPipeline implements AutoCloseable {
  private final PipelineDescription description;
  private final List<Stage> stages = new ArrayList<>();
  private final List<StepOrder.Declared> declared = new ArrayList<>();
  private final List<Optional<Step>> steps = new ArrayList<>();
  private final List<CasWorker> workers = new CopyOnWriteArrayList<>();
  private final Deque<CasWorker> idle = new ConcurrentLinkedDeque<>();
  private final boolean needsCas;
  private final boolean takesBatches;
  private volatile boolean checkedForText;

  /** Starts the components, so that a bad one fails before any text is read. */
  public RunningPipeline(
      PipelineDescription description,
      Map<String, String> environment,
      Consumer<Diagnostic> listener) {
    this(description, environment, listener, new StepFactories());
  }

  /** Does the same with factories that may hold some of the models. */
  public RunningPipeline(
      PipelineDescription description,
      Map<String, String> environment,
      Consumer<Diagnostic> listener,
      StepFactories factories) {
    this.description = description;
    List<Component> components = description.components();
    for (Component component : components) {
      Step step =
          component instanceof Component.OfStep own
              ? create(own, factories, environment, listener)
              : null;
      steps.add(Optional.ofNullable(step));
      declared.add(
          step != null
              ? StepOrder.Declared.of(component.name(), component.location(), step)
              : StepOrder.Declared.unknown(
                  component.name(),
                  component.location(),
                  ((Component.OfEngine) component).isTokenizer()));
    }
    StepOrder.check(declared, Set.of(Layer.TOKENS, Layer.TAGS));
    for (int from = 0, to = 1; to <= components.size(); to++) {
      if (to == components.size() || !isChainable(from) || !isChainable(to)) {
        Step step =
            isChainable(from)
                ? new StepChain(
                    steps.subList(from, to).stream().map(Optional::orElseThrow).toList())
                : steps.get(from).orElse(null);
        stages.add(
            new Stage(
                components.subList(from, to).stream()
                    .map(Component::name)
                    .collect(Collectors.joining(" or ")),
                components.get(from),
                step));
        from = to;
      }
    }
    // Only the CAS can keep what a step finds before there are sentences.
    needsCas =
        steps.contains(Optional.<Step>empty())
            || stages.stream().dropWhile(Stage::isTokenizer).anyMatch(Stage::isTokenizer);
    takesBatches =
        components.stream()
            .allMatch(
                component ->
                    !(component instanceof Component.OfEngine engine) || engine.mayBeCopied());
    if (needsCas) {
      withWorker(worker -> worker);
    }
  }

  private Step create(
      Component.OfStep component,
      StepFactories factories,
      Map<String, String> environment,
      Consumer<Diagnostic> listener) {
    try {
      return factories.create(component.step(), description.language(), environment, listener);
    } catch (RuntimeException e) {
      throw Failures.explain(e, component.location(), component.name() + " cannot start");
    }
  }

  private boolean isChainable(int index) {
    return steps.get(index).filter(step -> !(step instanceof Tokenizer)).isPresent();
  }

  /** Returns the step of each component, or nothing for a UIMA component. */
  public List<Optional<Step>> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Tells whether a text may come in batches, and to several copies of each UIMA component. */
  public boolean takesBatches() {
    return takesBatches;
  }

  /** Refuses a pipeline that can work on given words, but not on a text. */
  public void checkForText() {
    if (!checkedForText) {
      StepOrder.check(declared, Set.of());
      if (needsCas) {
        withWorker(
            worker -> {
              worker.start(true);
              return worker;
            });
      }
      checkedForText = true;
    }
  }

  /**
   * Analyses a batch. Sentences that it has may be changed in place.
   *
   * @param byLines whether each line of a text is one sentence, whatever the tokenizer finds
   */
  public Document analyze(String name, Batch batch, boolean byLines) {
    if (needsCas) {
      return analyze(name, batch, byLines, CasBridge::read);
    }
    List<Sentence> sentences = batch.sentences();
    if (sentences == null) {
      checkForText();
    }
    for (Stage stage : stages) {
      try {
        if (stage.step() instanceof Tokenizer tokenizer && sentences == null) {
          sentences = tokenizer.tokenize(batch.text());
          sentences = byLines ? LineSentences.of(batch.text(), sentences) : sentences;
        } else if (stage.step() instanceof SentenceStep chain && sentences != null) {
          sentences.forEach(chain::process);
        }
      } catch (RuntimeException e) {
        throw stage.failure(e, name);
      }
    }
    checkTokens(batch, sentences != null && !sentences.isEmpty());
    return new Document(
        name, description.language(), batch.text(), requireNonNullElse(sentences, List.of()));
  }

  /** Analyses a batch in a CAS, which the reader of the result must not keep. */
  public <T> T analyze(String name, Batch batch, boolean byLines, Function<JCas, T> reader) {
    if (batch.sentences() == null) {
      checkForText();
    }
    Document input =
        new Document(
            name,
            description.language(),
            batch.text(),
            requireNonNullElse(batch.sentences(), List.of()));
    return withWorker(
        worker -> {
          JCas cas = worker.process(input, batch.sentences() == null, byLines);
          checkTokens(batch, worker.hasTokens());
          return reader.apply(cas);
        });
  }

  private void checkTokens(Batch batch, boolean found) {
    if (!found && batch.sentences() == null && Letters.any(batch.text())) {
      throw description
          .location()
          .error("the pipeline made no tokens; put 'tokenizer' first among its components");
    }
  }

  private <T> T withWorker(Function<CasWorker, T> work) {
    if (takesBatches) {
      return withIdleWorker(work);
    }
    synchronized (this) {
      return withIdleWorker(work);
    }
  }

  private <T> T withIdleWorker(Function<CasWorker, T> work) {
    CasWorker worker = idle.pollFirst();
    if (worker == null) {
      // Not every component can be started on two threads at once.
      synchronized (this) {
        worker = new CasWorker(stages, description.location());
      }
      workers.add(worker);
    }
    try {
      return work.apply(worker);
    } finally {
      idle.addFirst(worker);
    }
  }

  /** Lets writers among the components finish. Only a run that went well should call it. */
  public void finish() {
    workers.forEach(CasWorker::finish);
  }

  /** A worker that is still busy, after a run has failed, is left to the garbage collector. */
  @Override
  public void close() {
    for (CasWorker worker = idle.poll(); worker != null; worker = idle.poll()) {
      worker.close();
    }
  }
}
