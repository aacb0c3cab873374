package org.morphwerk.core.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Progress;
import org.morphwerk.core.Source;
import org.morphwerk.core.spi.BuildContext;

/** Collects the inputs and options of a compilation or a training. */
public final class BuildRequest implements BuildContext {
  private final Map<String, List<Source>> inputs = new LinkedHashMap<>();
  private final Map<String, List<String>> options = new LinkedHashMap<>();
  private Consumer<Diagnostic> listener = Messages::log;
  private Progress progress = Progress.NONE;
  private @Nullable Object prepared;

  public BuildRequest input(String name, Source source) {
    prepared = null;
    inputs.computeIfAbsent(name, key -> new ArrayList<>()).add(source);
    return this;
  }

  /** Replaces the gold, to train again with everything else unchanged. */
  public BuildRequest gold(List<Source> sources) {
    inputs.put("gold", new ArrayList<>(sources));
    return this;
  }

  /**
   * Returns what a trainer prepares from all but the gold. It is made once for each request, so
   * that the folds of a cross-validation share it.
   */
  public static <T> T prepared(BuildContext context, Class<T> type, Supplier<T> maker) {
    if (!(context instanceof BuildRequest request)) {
      return maker.get();
    }
    if (!type.isInstance(request.prepared)) {
      request.prepared = maker.get();
    }
    return type.cast(request.prepared);
  }

  public BuildRequest option(String name, String value) {
    prepared = null;
    options.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    return this;
  }

  public BuildRequest listener(Consumer<Diagnostic> value) {
    listener = value;
    return this;
  }

  public BuildRequest progress(Progress value) {
    progress = value;
    return this;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public List<Source> inputs(String name) {
    return List.copyOf(inputs.getOrDefault(name, List.of()));
  }

  @Override
  public List<String> values(String option) {
    return List.copyOf(options.getOrDefault(option, List.of()));
  }

  @Override
  public void report(Diagnostic message) {
    listener.accept(message);
  }
}
