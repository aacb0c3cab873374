package org.morphwerk.core.support;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Explainer;
import org.morphwerk.core.Generator;
import org.morphwerk.core.PhraseParser;
import org.morphwerk.core.Segmenter;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.Tagger;

/** Where a model is: in a file, or among the resources on the class path. */
public final class ModelLocation implements Source {
  private static final String CLASSPATH = "classpath:";
  private static final String MODELS = "org/morphwerk/models/";
  private static final Pattern BUNDLED_NAME = Pattern.compile("[a-z]{2,3}(-[a-z]+)?");

  private final String name;
  private final @Nullable URL resource;
  private final @Nullable Path file;

  private ModelLocation(String name, @Nullable URL resource, @Nullable Path file) {
    this.name = name;
    this.resource = resource;
    this.file = file;
  }

  public static ModelLocation of(Path file) {
    return new ModelLocation(file.toString(), null, file);
  }

  /** Finds a model. A bundled name wins over a file of that name, which is then {@code ./en}. */
  public static ModelLocation of(String location, Class<?> role) {
    if (location.startsWith(CLASSPATH)) {
      ModelLocation found = onClassPath(location);
      if (!found.exists()) {
        throw SourceLocation.of(location).error("no such resource is on the class path");
      }
      return found;
    }
    try {
      Path file =
          location.startsWith("file:")
              ? path(URI.create(location.replace(" ", "%20")))
              : Path.of(location);
      if (isBundledName(location, file, role)) {
        return bundled(location, role);
      }
      return of(file);
    } catch (IllegalArgumentException e) {
      throw SourceLocation.of(location).error("this is not the name of a file: " + e.getMessage());
    }
  }

  private static ModelLocation onClassPath(String location) {
    return new ModelLocation(
        location, resource(location.substring(CLASSPATH.length()).replaceFirst("^/+", "")), null);
  }

  /** DKPro's users also write {@code file:} before a relative path. */
  private static Path path(URI uri) {
    return uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri);
  }

  /** Finds the model that a name has for a role: on the class path, or else among the user's. */
  public static ModelLocation bundled(String name, Class<?> role) {
    URL resource = bundledResource(name, role);
    if (resource != null) {
      return new ModelLocation(name, resource, null);
    }
    if (isAdded(name, role)) {
      return of(UserModels.file(name));
    }
    throw SourceLocation.NOWHERE.error(
        "no bundled "
            + nameOf(role)
            + " is called '"
            + name
            + "'; give the path of a model file"
            + (role == Analyzer.class ? " or of a Hunspell .dic" : "")
            + (name.equals("en") && role != Tagger.class
                ? ", or add the dependency org.morphwerk:morphwerk-language-en"
                : howToAdd(name, role)));
  }

  /** Returns the end of a message about a missing model, if a tagger could play its role. */
  public static String howToAdd(String name, Class<?> role) {
    return isTaggerRole(role)
        ? ", or learn one from a treebank with 'morphwerk language add " + name + "'"
        : "";
  }

  private static boolean isTaggerRole(Class<?> role) {
    return role.isAssignableFrom(Tagger.class) || role.isAssignableFrom(Explainer.class);
  }

  private static boolean isAdded(String name, Class<?> role) {
    return isName(name)
        && isTaggerRole(role)
        && !isShipped(name)
        && Files.isRegularFile(UserModels.file(name));
  }

  /** Tells whether a name is that of a language's module, which no tagger may take over. */
  public static boolean isShipped(String name) {
    return name.equals("en") || (isName(name) && moduleResource(name, Analyzer.class) != null);
  }

  /** Returns the location of a language's model for a role, which is never a file of that name. */
  public static Optional<String> ofLanguage(String code, Class<?> role) {
    return isBundled(code, role)
        ? Optional.of(code)
        : isAdded(code, role) ? Optional.of(UserModels.file(code).toString()) : Optional.empty();
  }

  /** Finds a file that is no model, for which no name is a bundled one. */
  public static ModelLocation ofText(String location) {
    return of(BUNDLED_NAME.matcher(location).matches() ? "./" + location : location, Object.class);
  }

  /** Tells whether a location is the name of a bundled language that has a model for a role. */
  public static boolean isBundled(String location, Class<?> role) {
    return BUNDLED_NAME.matcher(location).matches() && bundledResource(location, role) != null;
  }

  /** Tells whether a location has the shape of a bundled name, whether there is one or not. */
  public static boolean isName(String location) {
    return BUNDLED_NAME.matcher(location).matches();
  }

  /** Returns a location that a file gives, with a relative path taken from that file's folder. */
  public static String resolve(Path folder, String location, Class<?> role) {
    if (location.startsWith(CLASSPATH) || location.startsWith("file:")) {
      return location;
    }
    Path file = folder.resolve(location);
    return isBundledName(location, file, role) ? location : file.toString();
  }

  private static boolean isBundledName(String location, Path file, Class<?> role) {
    return BUNDLED_NAME.matcher(location).matches()
        && (bundledResource(location, role) != null || !Files.isRegularFile(file));
  }

  private static @Nullable URL bundledResource(String name, Class<?> role) {
    URL own = role == Tagger.class ? null : moduleResource(name, role);
    return own == null && isTaggerRole(role) && !isShipped(name)
        ? resource(MODELS + name + "/tagger.mwm")
        : own;
  }

  private static @Nullable URL moduleResource(String name, Class<?> role) {
    String folder = MODELS + name + "/";
    if (PhraseParser.class.isAssignableFrom(role)) {
      return resource(folder + "phrases.mwm");
    }
    URL analyzer = role == Segmenter.class ? null : resource(folder + "analyzer.mwm");
    return analyzer != null || role == Generator.class
        ? analyzer
        : resource(folder + "segmenter.mwm");
  }

  private static @Nullable URL resource(String path) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL found = context == null ? null : context.getResource(path);
    return found != null ? found : ModelLocation.class.getResource("/" + path);
  }

  /** Returns a role as messages call it. */
  public static String nameOf(Class<?> role) {
    return role.getSimpleName().replaceAll("(?<=.)[A-Z]", " $0").toLowerCase(Locale.ROOT);
  }

  public boolean exists() {
    return resource != null || (file != null && Files.exists(file));
  }

  /** Tells whether it can be read more than once, which a pipe cannot. */
  public boolean canReopen() {
    return resource != null || (file != null && Files.isRegularFile(file));
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the name without its folders, for output that should not depend on the machine. */
  public String shortName() {
    return name.substring(
        Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
  }

  /** Returns a key that is the same for the same model, and changes when its file is replaced. */
  public String identity() {
    if (file == null) {
      return String.valueOf(resource);
    }
    try {
      return file.toRealPath() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
    } catch (IOException e) {
      // Whoever reads the file will say what is wrong with it.
      return name;
    }
  }

  @Override
  public InputStream open() throws IOException {
    if (resource != null) {
      return resource.openStream();
    }
    if (file == null) {
      throw new NoSuchFileException(name);
    }
    // Only FileInputStream can tell how much a named pipe holds; only Files says why it failed.
    boolean pipe = Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
  }

  @Override
  public ModelLocation sibling(String other) {
    return file == null ? onClassPath(other) : of(file.getFileSystem().getPath(other));
  }

  public byte[] read() {
    return StreamSource.readAll(this, "read the model");
  }
}
