package org.morphwerk.segmentation;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.segmentation.internal.Settings;
import org.morphwerk.segmentation.internal.Training;
import org.morphwerk.support.segmentations.SegmentationFile;
import org.morphwerk.support.segmentations.WordCounts;
import org.morphwerk.support.segmentations.WordLists;
import org.morphwerk.support.text.TextSource;

/**
 * Trains a segmenter, as the command {@code train segmenter} does.
 *
 * <pre>{@code
 * Segmenter segmenter = new SegmenterTrainer().words(Path.of("words.txt")).train();
 * }</pre>
 *
 * <p>Files are read at once, so set the encoding and the listener first. Bad input is an {@link
 * InputException}. A trainer is for one thread.
 */
public final class SegmenterTrainer {
  private final WordCounts words = new WordCounts();
  private final List<SegmentationFile.Entry> gold = new ArrayList<>();
  private final List<Path> sources = new ArrayList<>();
  private Settings settings = Settings.DEFAULTS;
  private @Nullable Charset encoding;
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;

  /** Starts with no words and the default parameters. */
  public SegmenterTrainer() {}

  /**
   * Sets a parameter of {@code train segmenter}: {@code method}, {@code seed}, {@code profile},
   * {@code case}, {@code threshold}, {@code dictionary-size} or {@code min-stem}.
   */
  public SegmenterTrainer parameter(String name, String value) {
    settings = settings.with(name, value, SourceLocation.NOWHERE);
    return this;
  }

  /** Names the encoding of the files that follow, which is otherwise detected. */
  public SegmenterTrainer encoding(Charset value) {
    encoding = value;
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public SegmenterTrainer listener(Consumer<Diagnostic> value) {
    listener = value;
    return this;
  }

  /** Sends progress updates to a receiver. */
  public SegmenterTrainer progress(Progress value) {
    progress = requireNonNull(value);
    return this;
  }

  /** Adds a word list: a word a line, with or without a count before or after it. */
  public SegmenterTrainer words(Path file) {
    return words(source(file));
  }

  /** Adds a word list from any source. */
  public SegmenterTrainer words(Source list) {
    WordLists.readList(decoded(list), words);
    return this;
  }

  /** Adds the words of running text. */
  public SegmenterTrainer text(Path file) {
    return text(source(file));
  }

  /** Adds the words of running text from any source. */
  public SegmenterTrainer text(Source text) {
    WordLists.readText(decoded(text), words);
    return this;
  }

  /** Adds gold words, in a format of Morpho Challenge or of SIGMORPHON 2022. */
  public SegmenterTrainer gold(Path file) {
    return gold(source(file));
  }

  /** Adds gold words from any source. */
  public SegmenterTrainer gold(Source file) {
    gold.addAll(SegmentationFile.readExamples(decoded(file), listener));
    return this;
  }

  /** Adds occurrences of one word. */
  public SegmenterTrainer word(String word, long count) {
    if (count < 0) {
      throw SourceLocation.NOWHERE.error("the count of '" + word + "' is negative: " + count);
    }
    words.add(word, count, SourceLocation.NOWHERE);
    return this;
  }

  /** Returns a view of the words that lists and texts have added, each with its count. */
  public Map<String, Long> wordCounts() {
    return words.asMap();
  }

  /** Trains on the words that have been added. */
  public Segmenter train() {
    return run().segmenter();
  }

  /** Trains, and also writes the model file. The same words and parameters give the same bytes. */
  public Segmenter train(Path modelFile) {
    Training.Result training = run();
    OutputFile.writeModel(modelFile, sources, training.build()::writeTo);
    return training.segmenter();
  }

  /** Trains, and returns a model that can be written to any stream. */
  public BuiltModel build() {
    return run().build();
  }

  private Training.Result run() {
    return new Training(words, settings, listener, progress).run(gold);
  }

  private Source source(Path file) {
    sources.add(file);
    return Source.of(file);
  }

  private TextSource decoded(Source source) {
    return TextSource.of(
        encoding == null || source.encoding().isPresent() ? source : source.withEncoding(encoding),
        listener);
  }
}
