package org.morphwerk.segmentation;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.segmentation.internal.Settings;
import org.morphwerk.segmentation.internal.Training;
import org.morphwerk.segmentation.internal.WordCounts;
import org.morphwerk.segmentation.internal.WordLists;
import org.morphwerk.segmentation.internal.gold.SegmentationFile;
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

  /** Adds a word list: a word a line, with or without a count before or after it. */
  public SegmenterTrainer words(Path file) {
    WordLists.readList(source(file), words);
    return this;
  }

  /** Adds the words of running text. */
  public SegmenterTrainer text(Path file) {
    WordLists.readText(source(file), words);
    return this;
  }

  /** Adds gold words, in a format of Morpho Challenge or of SIGMORPHON 2022. */
  public SegmenterTrainer gold(Path file) {
    gold.addAll(SegmentationFile.readExamples(source(file)));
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

  /** Trains on the words that have been added. */
  public Segmenter train() {
    return new Training(words, settings, listener, Progress.NONE).run(gold).segmenter();
  }

  /** Trains, and also writes the model file. The same words and parameters give the same bytes. */
  public Segmenter train(Path modelFile) {
    Training.Result training = new Training(words, settings, listener, Progress.NONE).run(gold);
    OutputFile.writeModel(modelFile, sources, out -> out.write(training.modelFile()));
    return training.segmenter();
  }

  private TextSource source(Path file) {
    sources.add(file);
    return TextSource.of(file, encoding, listener);
  }
}
