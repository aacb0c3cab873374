package org.morphwerk.lucene;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;

/**
 * Makes {@link MorphwerkStemFilter}s that share one model. Its name is {@code morphwerk}.
 *
 * <pre>{@code
 * CustomAnalyzer.builder(configFolder)
 *     .withTokenizer("standard")
 *     .addTokenFilter("morphwerk", "model", "hu_HU.dic", "keepOriginal", "true")
 *     .addTokenFilter("lowercase")
 *     .build();
 * }</pre>
 *
 * <ul>
 *   <li>{@code model}, required: a bundled name, a model file, or a Hunspell {@code .dic} with its
 *       {@code .aff} beside it. A file is sought through the resource loader, and then as a path.
 *   <li>{@code keepOriginal}: whether the word itself comes before its stems. Default: false.
 *   <li>{@code cacheSize}: how many words each filter remembers. Default: 10000.
 * </ul>
 */
public final class MorphwerkStemFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The name by which Lucene finds this factory. */
  public static final String NAME = "morphwerk";

  private final String location;
  private final boolean keepOriginal;
  private final int cacheSize;
  private @Nullable Analyzer model;

  /**
   * Takes the parameters out of a map.
   *
   * @throws IllegalArgumentException if one is missing, unknown or out of range
   */
  public MorphwerkStemFilterFactory(Map<String, String> args) {
    super(args);
    location = require(args, "model");
    keepOriginal =
        Boolean.parseBoolean(get(args, "keepOriginal", List.of("true", "false"), "false", false));
    cacheSize = cacheSize(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown parameters " + args.keySet() + "; there are model, keepOriginal and cacheSize");
    }
  }

  /** Always fails. Java's service loader demands that it exist. */
  public MorphwerkStemFilterFactory() {
    throw defaultCtorException();
  }

  private int cacheSize(Map<String, String> args) {
    try {
      return IndexTerms.checkedSize(
          getInt(args, "cacheSize", MorphwerkStemFilter.DEFAULT_CACHE_SIZE));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "cacheSize must be a whole number, not '" + getOriginalArgs().get("cacheSize") + "'", e);
    }
  }

  /**
   * Loads the model.
   *
   * @throws IOException if it is missing or damaged
   */
  @Override
  public void inform(ResourceLoader loader) throws IOException {
    try {
      model = Models.load(LuceneResource.find(location, loader), Analyzer.class);
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public TokenStream create(TokenStream input) {
    if (model == null) {
      throw new IllegalStateException("the model is not loaded; call inform(ResourceLoader) first");
    }
    return new MorphwerkStemFilter(input, model, keepOriginal, cacheSize);
  }
}
