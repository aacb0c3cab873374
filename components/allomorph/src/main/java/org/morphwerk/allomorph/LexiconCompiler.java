package org.morphwerk.allomorph;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.support.text.TextSource;

/**
 * Compiles inflection rules ({@code .infl}), allomorph grammars ({@code .morphs}) and word lists
 * ({@code .tsv}), as the command {@code compile} does. {@link ModelCompiler} does the same for
 * every kind of model.
 *
 * <pre>{@code
 * Analyzer german = new LexiconCompiler().source(Path.of("german.infl")).source(Path.of("german.tsv")).compile();
 * }</pre>
 *
 * <p>The model may be cast to {@link Generator}. The sources are read by {@code compile}. Bad input
 * is an {@link InputException}.
 */
public final class LexiconCompiler {
  private final List<Path> sources = new ArrayList<>();
  private Consumer<Diagnostic> listener = Messages::log;
  private boolean strict;

  /** Starts with no sources. */
  public LexiconCompiler() {}

  /** Adds a file, whose extension tells what it is. */
  public LexiconCompiler source(Path file) {
    sources.add(requireNonNull(file));
    return this;
  }

  /** Says whether warnings are errors. Default: no. */
  public LexiconCompiler strict(boolean value) {
    strict = value;
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public LexiconCompiler listener(Consumer<Diagnostic> value) {
    listener = value;
    return this;
  }

  /** Compiles the sources. */
  public Analyzer compile() {
    return run().load(Analyzer.class);
  }

  /** Compiles, and also writes the model file. The same sources give the same bytes. */
  public Analyzer compile(Path modelFile) {
    BuiltModel model = run();
    OutputFile.writeModel(modelFile, sources, model::writeTo);
    return model.load(Analyzer.class);
  }

  private BuiltModel run() {
    boolean allomorphs =
        sources.stream().anyMatch(file -> TextSource.hasExtension(file.toString(), "morphs"));
    ModelCompiler compiler = new ModelCompiler().kind(allomorphs ? "allomorph" : "inflection");
    sources.forEach(file -> compiler.source(TextSource.of(file, null, listener)));
    return compiler.strict(strict).allWarnings(true).listener(listener).compile();
  }
}
