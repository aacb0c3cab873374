package org.morphwerk.lucene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import org.apache.lucene.util.ResourceLoader;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.InputException;
import org.morphwerk.core.Source;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.core.support.ModelLocation;

/** A file among the configuration of Lucene's host, which need not be on a disk. */
record LuceneResource(String name, ResourceLoader loader) implements Source {

  /** Finds a model: by a bundled name or a URI, else through the loader, else as a path. */
  static Source find(String location, ResourceLoader loader) {
    boolean located =
        location.startsWith("classpath:")
            || location.startsWith("file:")
            || ModelLocation.isBundled(location, Analyzer.class);
    LuceneResource resource = new LuceneResource(location, loader);
    return !located && resource.exists() ? resource : ModelLocation.of(location, Analyzer.class);
  }

  private boolean exists() {
    try {
      open().close();
      if (ModelLocation.isName(name)) {
        // A loader also opens folders, and a class path may have one called de.
        ModelKinds.of(this);
      }
      return true;
    } catch (IOException | InputException e) {
      return false;
    }
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return loader.openResource(name);
    } catch (IOException e) {
      // Lucene's loaders report a missing resource with a plain IOException.
      throw e.getClass() == IOException.class
          ? new NoSuchFileException(name, null, e.getMessage())
          : e;
    }
  }

  @Override
  public Source sibling(String other) {
    return new LuceneResource(other, loader);
  }
}
