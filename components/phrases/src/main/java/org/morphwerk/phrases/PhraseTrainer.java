package org.morphwerk.phrases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.phrases.internal.PhraseKind;
import org.morphwerk.phrases.internal.collected.PatternCollector;
import org.morphwerk.support.text.ChunkColumns;
import org.morphwerk.support.text.TextSource;

/**
 * Collects phrase patterns from chunked text and learns their weights, as the command {@code train
 * phrases} does. The same text gives the same model. Bad input is an {@link InputException}.
 *
 * <pre>{@code
 * PhraseParser chunker = new PhraseTrainer().gold(Source.of(file)).train().load(PhraseParser.class);
 * }</pre>
 */
public final class PhraseTrainer {
  private final List<ChunkColumns> files = new ArrayList<>();
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;
  private @Nullable PatternCollector collector;

  /** Starts with no text. */
  public PhraseTrainer() {}

  /**
   * Sends warnings about the files that are added later to a listener, and not to the system
   * logger.
   */
  public PhraseTrainer listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Sets the receiver of progress updates. */
  public PhraseTrainer progress(Progress value) {
    progress = requireNonNull(value);
    return this;
  }

  /** Reads and adds a file in the columns of CoNLL-2000: word, tag and chunk label. */
  public PhraseTrainer gold(Source file) {
    files.add(ChunkColumns.read(TextSource.of(file, listener), true));
    collector = null;
    return this;
  }

  /** Learns the model, whose role is {@link PhraseParser}. */
  public BuiltModel train() {
    return PhraseKind.built(collector().train(progress), collector().provenance(), summary());
  }

  /** Returns the patterns as a {@code .phrases} grammar that can be edited and compiled. */
  public String export() {
    return collector().export();
  }

  /** Returns how many patterns, chunk types and sentences there are, in words. */
  public String summary() {
    return collector().summary();
  }

  private PatternCollector collector() {
    if (files.isEmpty()) {
      throw SourceLocation.NOWHERE.error(
          "phrase patterns are learned from a gold file, and none was given");
    }
    if (collector == null) {
      collector = new PatternCollector(files);
    }
    return collector;
  }
}
