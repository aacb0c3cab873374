package org.morphwerk.twolevel;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Generator;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Progress;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.twolevel.internal.CompileJob;
import org.morphwerk.twolevel.internal.compiler.Conflicts;
import org.morphwerk.twolevel.internal.model.TagMap;

/**
 * Compiles a two-level grammar, as the command {@code compile} does.
 *
 * <pre>{@code
 * Analyzer kazakh = new GrammarCompiler().source(Path.of("kaz.lexc")).source(Path.of("kaz.twol")).compile();
 * }</pre>
 *
 * <p>The model may be cast to {@link Generator}. The sources are read by {@code compile}. Bad input
 * is an {@link InputException}.
 */
public final class GrammarCompiler {
  private final CompileJob job = new CompileJob();
  private final List<Path> sources = new ArrayList<>();
  private Consumer<Diagnostic> listener = Messages::log;

  /** Starts with no sources. */
  public GrammarCompiler() {}

  /** Adds a lexc, twolc, AT&amp;T or optimized-lookup file, which its extension tells apart. */
  public GrammarCompiler source(Path file) {
    sources.add(requireNonNull(file));
    return this;
  }

  /** Adds a symbol that marks morph boundaries and leaves the surface. */
  public GrammarCompiler boundary(String symbol) {
    job.boundary(symbol);
    return this;
  }

  /**
   * Says whether a {@code <=} rule yields to a narrower one that conflicts with it. Default: no.
   */
  public GrammarCompiler resolve(boolean resolve) {
    job.conflicts(new Conflicts(resolve, true));
    return this;
  }

  /** Says whether warnings are errors. Default: no. */
  public GrammarCompiler strict(boolean strict) {
    job.strict(strict);
    return this;
  }

  /** Uses a tag map from a YAML file, in place of the bundled one that fits best. */
  public GrammarCompiler tags(Path file) {
    job.tags(TagMap.read(TextSource.of(file, null, listener)));
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public GrammarCompiler listener(Consumer<Diagnostic> value) {
    listener = value;
    return this;
  }

  /** Compiles the sources. */
  public Analyzer compile() {
    return run().model();
  }

  /** Compiles, and also writes the model file. The same sources give the same bytes. */
  public Analyzer compile(Path modelFile) {
    CompileJob.Product product = run();
    OutputFile.writeModel(modelFile, sources, product.modelFile());
    return product.model();
  }

  private CompileJob.Product run() {
    return job.run(sources, null, listener, Progress.NONE);
  }
}
