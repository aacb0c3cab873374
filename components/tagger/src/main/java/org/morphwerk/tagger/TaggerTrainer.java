package org.morphwerk.tagger;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.Tagger;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.tagger.internal.TaggerKind;

/**
 * Learns sentences, tokens, multiword tokens, tags and lemmas from CoNLL-U, as the command {@code
 * train tagger} does. The same inputs give the same model. Bad input is an {@link InputException}.
 *
 * <pre>{@code
 * Tagger tagger = new TaggerTrainer().gold(Source.of(treebank)).train().load(Tagger.class);
 * }</pre>
 */
public final class TaggerTrainer {
  private final BuildRequest request = new BuildRequest();

  /** Starts with no treebank. */
  public TaggerTrainer() {}

  /** Adds a treebank in CoNLL-U. */
  public TaggerTrainer gold(Source treebank) {
    request.input("gold", requireNonNull(treebank));
    return this;
  }

  /**
   * Adds an analyser, whose readings become evidence. It is stored inside the tagger's file.
   *
   * @param location as {@link Models#load(String, Class)} takes it
   */
  public TaggerTrainer analyzer(String location) {
    return analyzer(ModelLocation.of(location, Analyzer.class));
  }

  /** Does the same with a model file from any source. */
  public TaggerTrainer analyzer(Source model) {
    request.input(TaggerKind.MODEL, requireNonNull(model));
    return this;
  }

  /** Adds raw text, from which classes of words are learned. */
  public TaggerTrainer text(Source text) {
    request.input(TaggerKind.TEXT, requireNonNull(text));
    return this;
  }

  /** Sends notes and warnings to a listener, and not to the system logger. */
  public TaggerTrainer listener(Consumer<Diagnostic> value) {
    request.listener(requireNonNull(value));
    return this;
  }

  /** Sets the receiver of progress updates, which is called on the thread that trains. */
  public TaggerTrainer progress(Progress value) {
    request.progress(requireNonNull(value));
    return this;
  }

  /** Reads the inputs and learns the model, whose roles are {@link Tagger} and {@link Analyzer}. */
  public BuiltModel train() {
    return new TaggerKind().train(request);
  }
}
