package org.morphwerk.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.spi.ModelKind;
import org.morphwerk.core.support.BuildRequest;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.core.support.StreamSource;

/**
 * Compiles a model of any {@linkplain ModelKind kind} from its sources, as the command {@code
 * compile} does. The extensions of the sources decide the kind.
 *
 * <pre>{@code
 * BuiltModel built =
 *     new ModelCompiler().source(Path.of("english.lexc")).source(Path.of("english.twol")).compile();
 * built.load(Analyzer.class).analyze("mice");
 * }</pre>
 *
 * <p>The sources are read by {@code compile}. Bad input is an {@link InputException}.
 */
public final class ModelCompiler {
  private final BuildRequest request = new BuildRequest();
  private final Set<String> options = new LinkedHashSet<>();
  private final List<Path> files = new ArrayList<>();
  private Consumer<Diagnostic> listener = Messages::log;
  private @Nullable String kindName;
  private boolean strict;

  /** Starts with no sources. */
  public ModelCompiler() {}

  /** Adds a source file. */
  public ModelCompiler source(Path file) {
    files.add(file);
    return source(Source.of(file));
  }

  /** Adds a source, whose name must end in the extension of its format. */
  public ModelCompiler source(Source source) {
    request.input(BuildContext.SOURCES, requireNonNull(source));
    return this;
  }

  /** Chooses the kind by its {@linkplain ModelKind#name name} rather than by the extensions. */
  public ModelCompiler kind(String name) {
    kindName = requireNonNull(name);
    return this;
  }

  /**
   * Adds a value to one of the kind's {@linkplain ModelKind#compileOptions options}. It has the
   * name of the command's flag, as in {@code option("resolve", "true")}.
   */
  public ModelCompiler option(String name, String value) {
    options.add(requireNonNull(name));
    request.option(name, requireNonNull(value));
    return this;
  }

  /** Gives an option whose value is a file, such as the {@code tags} of a two-level grammar. */
  public ModelCompiler option(String name, Source file) {
    options.add(requireNonNull(name));
    request.input(name, requireNonNull(file));
    return this;
  }

  /** Says whether warnings are errors. Default: no. */
  public ModelCompiler strict(boolean value) {
    strict = value;
    return this;
  }

  /** Says whether all warnings are reported, or only the first few. Default: the first few. */
  public ModelCompiler allWarnings(boolean value) {
    request.option(Messages.ALL_WARNINGS, String.valueOf(value));
    return this;
  }

  /** Sends notes and warnings to a listener, in place of the system logger. */
  public ModelCompiler listener(Consumer<Diagnostic> value) {
    listener = requireNonNull(value);
    return this;
  }

  /** Sends progress updates to a receiver. */
  public ModelCompiler progress(Progress value) {
    request.progress(requireNonNull(value));
    return this;
  }

  /** Compiles the sources. The same sources and options give the same bytes. */
  public BuiltModel compile() {
    ModelKind kind = chooseKind();
    check(kind);
    List<Diagnostic> messages = new ArrayList<>();
    request.listener(strict ? messages::add : listener);
    BuiltModel model;
    try {
      model = kind.compile(request);
    } catch (IOException e) {
      messages.forEach(listener);
      throw SourceLocation.NOWHERE.error("read the sources", e);
    } catch (InputException e) {
      // A warning often points to the cause of the error.
      messages.forEach(listener);
      throw e;
    }
    Messages.report(messages, strict, listener);
    return model;
  }

  /** Compiles the sources and writes the model file, which must not be one of them. */
  public BuiltModel compile(Path modelFile) {
    BuiltModel model = compile();
    OutputFile.writeModel(
        modelFile, files.stream().flatMap(ModelKinds::paths).toList(), model::writeTo);
    return model;
  }

  /** Prefers a kind that has one of its main sources here, and then the one that reads most. */
  private ModelKind chooseKind() {
    List<Source> sources = request.inputs(BuildContext.SOURCES);
    if (sources.isEmpty()) {
      throw SourceLocation.NOWHERE.error("there is no source to compile");
    }
    Map<String, ModelKind> kinds = new TreeMap<>(ModelKinds.all());
    kinds.values().removeIf(kind -> extensions(kind).isEmpty());
    if (kindName != null) {
      ModelKind named = kinds.get(kindName);
      if (named == null) {
        throw SourceLocation.NOWHERE.error(
            "no kind of model called '%s' can be compiled; the kinds are %s"
                .formatted(kindName, String.join(", ", kinds.keySet())));
      }
      return named;
    }
    return kinds.values().stream()
        .filter(kind -> count(sources, extensions(kind)) > 0)
        .min(
            Comparator.<ModelKind, Boolean>comparing(
                    kind -> count(sources, kind.sourceExtensions()) == 0)
                .thenComparingLong(kind -> -count(sources, extensions(kind)))
                .thenComparingInt(ModelKind::precedence))
        .orElseThrow(
            () ->
                SourceLocation.of(sources.get(0).name())
                    .error(
                        "no kind of model on the class path is compiled from such a file; the known"
                            + " extensions are: "
                            + list(
                                kinds.values().stream()
                                    .flatMap(kind -> extensions(kind).stream())
                                    .toList())));
  }

  private void check(ModelKind kind) {
    for (Source source : request.inputs(BuildContext.SOURCES)) {
      if (count(List.of(source), extensions(kind)) == 0) {
        throw SourceLocation.of(source.name())
            .error(
                "the sources of %s models must end in one of: %s"
                    .formatted(kind.name(), list(extensions(kind))));
      }
    }
    for (String option : options) {
      if (!kind.compileOptions().contains(option)) {
        throw SourceLocation.NOWHERE.error(
            "%s models have no option '%s'; %s"
                .formatted(
                    kind.name(),
                    option,
                    kind.compileOptions().isEmpty()
                        ? "they take none"
                        : "they take " + String.join(", ", kind.compileOptions())));
      }
    }
  }

  private static List<String> extensions(ModelKind kind) {
    return Stream.concat(kind.sourceExtensions().stream(), kind.otherExtensions().stream())
        .toList();
  }

  private static long count(List<Source> sources, List<String> extensions) {
    return sources.stream()
        .filter(source -> StreamSource.hasExtension(source.name(), extensions))
        .count();
  }

  private static String list(List<String> extensions) {
    return extensions.stream()
        .distinct()
        .map(extension -> "." + extension)
        .collect(Collectors.joining(" "));
  }
}
