package org.morphwerk.evaluation.internal.experiment;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.core.support.ModelLocation;
import org.morphwerk.evaluation.internal.Checksum;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.support.yaml.YamlMap;
import org.morphwerk.support.yaml.YamlValue;

/** Finds the files that an experiment names, and remembers them for its record. */
public final class InputFiles {
  static final String ENCODING = "encoding";

  private final Map<String, String> environment;
  private final Set<Path> paths = new LinkedHashSet<>();
  private final Map<String, Supplier<String>> checksums = new LinkedHashMap<>();

  InputFiles(Map<String, String> environment) {
    this.environment = environment;
  }

  String expanded(YamlValue value) {
    return value.expanded(environment);
  }

  Path file(YamlValue path) {
    Path file = path.file(environment);
    remember(path.text(), file);
    return file;
  }

  // A pipe can be read only once, so it gets no checksum.
  private void remember(String name, Path file) {
    paths.add(file);
    checksums.put(name, () -> Files.isRegularFile(file) ? Checksum.sha256(file) : "");
  }

  /** Returns a text file, in the encoding that is named beside it. */
  Experiment.Input input(YamlValue path, YamlMap beside) {
    return new Experiment.Input(
        file(path),
        beside
            .find(ENCODING)
            .map(name -> TextSource.encoding(name.text(), name.place()))
            .orElse(null));
  }

  String model(YamlValue name, Class<?> role) {
    String location = name.modelLocation(environment, role);
    String written = name.text();
    checksums.put(written, () -> ModelFile.sha256(ModelLocation.of(location, role).read()));
    if (new File(location).isFile()) {
      paths.add(Path.of(location));
    }
    String affixes = location.replaceFirst("\\.dic$", ".aff");
    if (!affixes.equals(location) && new File(affixes).isFile()) {
      remember(written.replaceFirst("(\\.dic)?$", ".aff"), Path.of(affixes));
    }
    return location;
  }

  /** Returns a pipeline file, and remembers the files that its parameters name too. */
  Path pipeline(YamlValue path) {
    Path file = file(path);
    if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      locations(path.text(), YamlValue.read(TextSource.of(file, null, warning -> {})), false);
    }
    return file;
  }

  private void locations(String pipeline, YamlValue value, boolean isLocation) {
    if (value.isMap()) {
      for (YamlMap.Entry entry : value.map().entries()) {
        locations(pipeline, entry.value(), entry.key().endsWith("Location"));
      }
    } else if (value.isList()) {
      value.list().forEach(item -> locations(pipeline, item, isLocation));
    } else if (isLocation && !value.list().isEmpty()) {
      File named = new File(expanded(value));
      File file =
          named.isAbsolute()
              ? named
              : new File(value.folder().toAbsolutePath().toFile(), named.getPath());
      if (file.isFile()) {
        remember(pipeline + ": " + value.text(), file.toPath());
      }
    }
  }

  /** Returns the files, which no output may replace. */
  public Set<Path> paths() {
    return paths;
  }

  /** Reads each input, and returns its SHA-256 by its name as the experiment writes it. */
  public Map<String, String> checksums() {
    Map<String, String> sums = new LinkedHashMap<>();
    checksums.forEach((name, sum) -> sums.put(name, sum.get()));
    return sums;
  }

  public Map<String, String> environment() {
    return environment;
  }
}
