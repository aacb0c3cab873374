package org.morphwerk.twolevel;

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
import org.morphwerk.twolevel.internal.model.TagMap;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/**
 * Compiles a two-level grammar, as the command {@code compile} does. {@link ModelCompiler} does the
 * same for every kind of model.
 *
 * <pre>{@code
 * Analyzer kazakh = new GrammarCompiler().source(Path.of("kaz.lexc")).source(Path.of("kaz.twol")).compile();
 * }</pre>
 *
 * <p>The model may be cast to {@link Generator}. The sources are read by {@code compile}. Bad input
 * is an {@link InputException}.
 */
public final class GrammarCompiler {

  private final List<Path> sources = new ArrayList<>();
  private Consumer<Diagnostic> listener = Messages::log;
  private final ModelCompiler compiler =
      new ModelCompiler().kind(TwoLevelModel.KIND).listener(this::report);

  /** Starts with no sources. */
  public GrammarCompiler() {}

  /**
   * Adds a lexc, twolc, AT&amp;T or optimized-lookup file, whose format is detected from its
   * extension.
   */
  public GrammarCompiler source(Path file) {
    compiler.source(TextSource.of(file, null, this::report));
    sources.add(file);
    return this;
  }

  /** Adds a symbol that marks morph boundaries and leaves the surface. */
  public GrammarCompiler boundary(String symbol) {
    compiler.option("boundary", symbol);
    return this;
  }

  /**
   * Says whether a {@code <=} rule yields to a narrower one that conflicts with it. Default: no.
   */
  public GrammarCompiler resolve(boolean resolve) {
    compiler.option("resolve", String.valueOf(resolve));
    return this;
  }

  /** Says whether warnings are errors. Default: no. */
  public GrammarCompiler strict(boolean strict) {
    compiler.strict(strict);
    return this;
  }

  /** Uses a tag map from a YAML file, in place of the bundled one that fits best. */
  public GrammarCompiler tags(Path file) {
    TextSource text =
        TextSource.of(file.toString(), TextSource.of(file, null, listener).read(), this::report);
    // A faulty map is refused by this call already.
    TagMap.read(text);
    compiler.option("tags", text);
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public GrammarCompiler listener(Consumer<Diagnostic> value) {
    listener = value;
    return this;
  }

  /** Compiles the sources. */
  public Analyzer compile() {
    return compiler.compile().load(Analyzer.class);
  }

  /** Compiles, and also writes the model file. The same sources give the same bytes. */
  public Analyzer compile(Path modelFile) {
    BuiltModel model = compiler.compile();
    OutputFile.writeModel(modelFile, sources, model::writeTo);
    return model.load(Analyzer.class);
  }

  private void report(Diagnostic message) {
    listener.accept(message);
  }
}
