package org.morphwerk.pipelines;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.OutputFormat;
import org.morphwerk.core.spi.Step;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.core.text.Document;
import org.morphwerk.core.text.Sentence;
import org.morphwerk.core.text.Word;
import org.morphwerk.pipelines.support.Batch;
import org.morphwerk.pipelines.support.Batches;
import org.morphwerk.pipelines.support.PipelineDescription;
import org.morphwerk.pipelines.support.RunningPipeline;
import org.morphwerk.support.steps.SharedModels;
import org.morphwerk.support.steps.StepFactories;
import org.morphwerk.support.text.TextSource;

/**
 * Analyses text as the command {@code morphwerk analyze} does. Building one loads its models, so
 * build it once; all threads may share it. Bad input gets an {@link InputException}.
 *
 * <pre>{@code
 * try (Pipeline english = Pipeline.english()) {
 *   for (Word word : english.analyze("The wolves were unhappier.").words()) {
 *     System.out.println(word.form() + " " + word.lemma() + " " + word.morphs());
 *   }
 * }
 * }</pre>
 */
public final class Pipeline implements AutoCloseable {
  private static final String UNNAMED = "text";

  private final PipelineDescription description;
  private final Map<String, String> environment;
  private final Consumer<Diagnostic> listener;
  private final int threads;
  private final StepFactories factories;
  private final RunningPipeline running;

  /** The first so many components, which are started when a later one is first explained. */
  private final Map<Integer, RunningPipeline> beginnings = new HashMap<>();

  private Pipeline(Builder builder) {
    environment = builder.environment;
    listener = builder.listener;
    threads = builder.threads;
    factories = new StepFactories(builder.heldModels);
    description =
        PipelineDescription.of(
            builder.file == null ? null : TextSource.of(builder.file, listener),
            builder.models,
            builder.dictionaries,
            environment,
            factories);
    running = new RunningPipeline(description, environment, listener, factories);
  }

  /**
   * Returns the default English pipeline: tokenizer, tagger, analyser, phrase parser and segmenter.
   */
  public static Pipeline english() {
    return builder().build();
  }

  /** Starts to describe a pipeline, which is the English one unless something else is said. */
  public static Builder builder() {
    return new Builder();
  }

  /** Analyses a text. */
  public Document analyze(String text) {
    return running.analyze(UNNAMED, Batch.of(text), false);
  }

  /**
   * Analyses a document that has its sentences and tokens, and perhaps tags. The tokenizer is
   * skipped. Use the document that is returned; the sentences of the given one may be changed.
   */
  public Document analyze(Document document) {
    return running.analyze(document.name(), Batch.of(document), false);
  }

  /**
   * Analyses a file or a stream of any length on the calling thread, and hands it to an action
   * {@linkplain Document#offset part by part}.
   */
  public void analyze(TextInput input, Consumer<Document> action) {
    TextSource text = TextSource.of(input.source(), listener);
    try (Batches batches = input.open(text, !running.takesBatches(), UnaryOperator.identity())) {
      long sentences = 0;
      for (boolean last = false; !last; ) {
        Batch batch = batches.next();
        last = batch.last();
        Document part = running.analyze(text.name(), batch, input.format() == InputFormat.LINES);
        action.accept(batch.place(part, sentences));
        sentences += part.sentences().size();
      }
    }
  }

  /**
   * Analyses a file or a stream of any length on several threads, and writes it. The output stays
   * open.
   */
  public void write(TextInput input, OutputFormat format, OutputStream out) throws IOException {
    try (CorpusRun run = start(List.of(input), format)) {
      format.begin(new File(input.source().name()).getName(), out);
      run.writeNext(out);
      format.end(out);
    }
  }

  /** Starts to analyse many inputs on several threads, for a caller who writes them one by one. */
  public CorpusRun start(List<TextInput> inputs, OutputFormat format) {
    return new CorpusRun(running, inputs, format, threads, listener);
  }

  /**
   * Describes for people how each sentence of a text is analysed: what decided a tagger's choices,
   * and which phrase patterns match. A pipeline with neither gets the bundled English patterns.
   */
  public List<String> explain(String text) {
    List<Optional<Step>> steps = running.steps();
    List<List<String>> parts = new ArrayList<>();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index).orElse(null);
      if (step instanceof Tagger tagger) {
        parts.add(explain(text, index, tagger::explain));
      } else if (step instanceof PhraseParser parser) {
        parts.add(explain(text, index, parser::explain));
        break;
      }
    }
    if (parts.isEmpty()) {
      parts.add(explain(text, steps.size(), SharedModels.load("en", PhraseParser.class)::explain));
    }
    return IntStream.range(0, parts.get(0).size())
        .mapToObj(i -> parts.stream().map(part -> part.get(i)).collect(Collectors.joining("\n")))
        .toList();
  }

  private List<String> explain(String text, int step, Function<Sentence, String> explainer) {
    return before(step).analyze("the sentence", Batch.of(text), false).sentences().stream()
        .map(
            sentence ->
                sentence.words().stream().map(Word::form).collect(Collectors.joining(" ", "", "\n"))
                    + explainer.apply(sentence))
        .toList();
  }

  private synchronized RunningPipeline before(int step) {
    return beginnings.computeIfAbsent(
        step,
        count ->
            new RunningPipeline(
                description.with(description.components().stream().limit(count)),
                environment,
                listener,
                factories));
  }

  /**
   * Tells the UIMA components of a pipeline file that the last document has come, as DKPro's
   * writers need it.
   */
  public void finish() {
    running.finish();
  }

  /** Releases the UIMA components. */
  @Override
  public synchronized void close() {
    running.close();
    beginnings.values().forEach(RunningPipeline::close);
  }

  /** Collects what the options of {@code morphwerk analyze} say. */
  public static final class Builder {
    private final List<String> models = new ArrayList<>();
    private final List<String> dictionaries = new ArrayList<>();
    private final Map<String, Source> heldModels = new HashMap<>();
    private @Nullable Source file;
    private Map<String, String> environment = System.getenv();
    private Consumer<Diagnostic> listener = Messages::log;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    /**
     * Takes the components from a YAML file. Paths in it are relative to the folder of its name.
     */
    public Builder file(Source yaml) {
      file = requireNonNull(yaml);
      return this;
    }

    /**
     * Takes the components of a bundled pipeline: {@code en}, or {@code en-fast}, which has no
     * tagger and no phrases.
     *
     * @throws InputException if there is none of that name
     */
    public Builder bundled(String name) {
      return file(
          PipelineDescription.bundled(name)
              .orElseThrow(
                  () ->
                      SourceLocation.NOWHERE.error(
                          "no bundled pipeline is called '"
                              + name
                              + "'; there are en and en-fast")));
    }

    /**
     * Uses a model in place of the pipeline's model of that kind. Several of one kind are asked in
     * the order in which they are given. Without a file, and unless {@code en} is among them,
     * models for words get a pipeline of their own, with a tokenizer for any language. A tagger
     * brings its own tokenizer.
     *
     * @param location as {@link Models#load(String, Class)} takes it
     */
    public Builder model(String location) {
      models.add(requireNonNull(location));
      return this;
    }

    /**
     * Does the same with a model file from any source, such as a stream, which is read now.
     *
     * @throws InputException if it cannot be read
     */
    public Builder model(Source modelFile) {
      // The folder keeps it apart from a bundled model and from another of the same name.
      String location =
          "source-"
              + heldModels.size()
              + "/"
              + modelFile.name().replaceAll(".*[/\\\\]|[^\\p{L}\\p{N} ._-]", "");
      heldModels.put(
          location,
          StreamSource.of(modelFile.name(), StreamSource.readAll(modelFile, "read the model")));
      return model(location);
    }

    /**
     * Adds the words at a path, or a {@code file:} or {@code classpath:} location, to the first
     * model with a lexicon.
     */
    public Builder userDictionary(String location) {
      dictionaries.add(requireNonNull(location));
      return this;
    }

    /**
     * Sets the variables that a pipeline file and its steps may use. Default: those of the process.
     */
    public Builder environment(Map<String, String> variables) {
      environment = Map.copyOf(variables);
      return this;
    }

    /**
     * Sets the receiver of notes and warnings, which any thread may call. Default: the logger
     * {@code org.morphwerk}.
     */
    public Builder listener(Consumer<Diagnostic> receiver) {
      listener = requireNonNull(receiver);
      return this;
    }

    /**
     * Sets how many threads {@link Pipeline#write} and {@link Pipeline#start} use. Default: one for
     * each core.
     */
    public Builder threads(int count) {
      if (count < 1) {
        throw new IllegalArgumentException("a pipeline needs a thread, not " + count);
      }
      threads = count;
      return this;
    }

    /**
     * Loads the models and starts the components.
     *
     * @throws InputException if one of them is faulty, or their order cannot work
     */
    public Pipeline build() {
      return new Pipeline(this);
    }
  }
}
