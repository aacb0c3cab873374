package org.morphwerk.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.ResourceLoader;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Models;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelLocation;

/** Loads a model from where Lucene's host keeps its configuration, which need not be a disk. */
final class ModelResources {
  private static final String DICTIONARY = ".dic";
  private static final String AFFIXES = ".aff";

  private ModelResources() {}

  static Analyzer load(String location, ResourceLoader loader) throws IOException {
    if (location.startsWith("classpath:")
        || location.startsWith("file:")
        || ModelLocation.isBundled(location, Analyzer.class)) {
      return Models.load(location, Analyzer.class);
    }
    InputStream resource;
    try {
      resource = loader.openResource(location);
    } catch (IOException notThere) {
      return fromPath(location, notThere);
    }
    try (resource) {
      return fromCopy(location, resource, loader);
    } catch (IOException e) {
      // A loader also opens folders, and a class path may have one called de.
      throw ModelLocation.isName(location)
          ? new IOException(
              "no bundled analyzer is called '" + location + "', and " + e.getMessage(), e)
          : e;
    }
  }

  private static Analyzer fromPath(String location, IOException notThere) {
    try {
      return Models.load(location, Analyzer.class);
    } catch (InputException e) {
      e.addSuppressed(notThere);
      throw e;
    }
  }

  /** A loader gives streams, and models load from locations. */
  private static Analyzer fromCopy(String location, InputStream resource, ResourceLoader loader)
      throws IOException {
    boolean hunspell = location.endsWith(DICTIONARY);
    String base =
        hunspell ? location.substring(0, location.length() - DICTIONARY.length()) : location;
    Path folder = Files.createTempDirectory("morphwerk");
    String copy = folder.resolve("model").toString();
    try {
      Path file = Path.of(hunspell ? copy + DICTIONARY : copy);
      Files.copy(resource, file);
      if (hunspell) {
        try (InputStream affixes = affixes(base + AFFIXES, loader)) {
          Files.copy(affixes, Path.of(copy + AFFIXES));
        }
      }
      return Models.load(file.toString(), Analyzer.class);
    } catch (InputException e) {
      throw new IOException(String.valueOf(e.getMessage()).replace(copy, base), e);
    } finally {
      IOUtils.rm(folder);
    }
  }

  private static InputStream affixes(String name, ResourceLoader loader) {
    try {
      return loader.openResource(name);
    } catch (IOException e) {
      throw SourceLocation.of(name)
          .error("read the affixes, which belong beside the dictionary", e);
    }
  }
}
