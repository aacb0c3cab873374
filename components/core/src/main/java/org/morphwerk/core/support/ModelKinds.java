package org.morphwerk.core.support;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.ModelKind;

/** The kinds of model on the class path. Tells which of them a file is, and reads it. */
public final class ModelKinds {
  private static final String ACTION = "read the model";

  /** Holds the header of a model file, up to the end of its kind. */
  private static final int START = 256;

  private ModelKinds() {}

  public static NavigableMap<String, ModelKind> all() {
    return Services.byName(ModelKind.class, ModelKind::name);
  }

  /** Returns the name of a kind without its variety, which is the name of its step. */
  public static String family(ModelKind kind) {
    int slash = kind.name().indexOf('/');
    return slash < 0 ? kind.name() : kind.name().substring(0, slash);
  }

  /** Returns the kind of a model without loading it. The source is opened more than once. */
  public static ModelKind of(Source source) {
    try (InputStream in = source.open()) {
      byte[] start = in.readNBytes(START);
      return ModelFile.peekKind(start)
          .map(all()::get)
          .or(() -> foreign(source, start))
          .orElseGet(
              () ->
                  of(source, ModelFile.parse(source.name(), StreamSource.readAll(source, ACTION))));
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error(ACTION, e);
    }
  }

  private static ModelKind of(Source source, ModelFile file) {
    ModelKind kind = all().get(file.kind());
    if (kind == null) {
      throw SourceLocation.of(source.name())
          .error(
              "no engine for "
                  + file.kind()
                  + " models is on the class path; add its module, or update Morphwerk");
    }
    return kind;
  }

  private static Optional<ModelKind> foreign(Source source, byte[] start) {
    if (start.length > 0 && ModelFile.isModel(start)) {
      return Optional.empty();
    }
    Collection<ModelKind> kinds = all().values();
    Optional<ModelKind> found =
        kinds.stream().filter(kind -> !foreignFiles(kind, source).isEmpty()).findFirst();
    if (found.isEmpty()
        && kinds.stream()
            .anyMatch(kind -> StreamSource.hasExtension(source.name(), kind.sourceExtensions()))) {
      throw SourceLocation.of(source.name())
          .error("this is a grammar; make a model of it with 'morphwerk compile'");
    }
    return found;
  }

  private static List<String> foreignFiles(ModelKind kind, Source source) {
    try {
      return kind.foreignFiles(source);
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error(ACTION, e);
    }
  }

  /**
   * Returns the names of the files that make up a model: its own, and any that belong beside it.
   */
  public static List<String> files(ModelLocation location) {
    if (location.canReopen()) {
      for (ModelKind kind : all().values()) {
        List<String> names = foreignFiles(kind, location);
        if (!names.isEmpty()) {
          return names;
        }
      }
    }
    return List.of(location.name());
  }

  /** Returns a file and those that belong beside it, as the affixes do beside a dictionary. */
  public static Stream<Path> paths(Path file) {
    return files(ModelLocation.of(file)).stream().map(file.getFileSystem()::getPath);
  }

  /** Reads a model. The source is opened once. */
  public static Object read(Source source) {
    byte[] bytes = StreamSource.readAll(source, ACTION);
    Source held = StreamSource.of(source.name(), bytes);
    try {
      Optional<ModelKind> foreign = foreign(held, bytes);
      if (foreign.isPresent()) {
        return foreign
            .get()
            .readForeign(
                foreign.get().foreignFiles(held).stream()
                    .map(name -> name.equals(source.name()) ? held : sibling(source, name))
                    .toList());
      }
      ModelFile file = ModelFile.parse(source.name(), bytes);
      return of(source, file).read(file.payload());
    } catch (IOException e) {
      throw SourceLocation.of(source.name()).error(ACTION, e);
    }
  }

  private static Source sibling(Source source, String name) {
    try (InputStream in = source.sibling(name).open()) {
      return StreamSource.of(name, in.readAllBytes());
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw SourceLocation.of(source.name())
          .error(
              "this model is several files side by side, and there is no "
                  + new File(name).getName());
    } catch (IOException e) {
      throw SourceLocation.of(name).error(ACTION, e);
    }
  }
}
