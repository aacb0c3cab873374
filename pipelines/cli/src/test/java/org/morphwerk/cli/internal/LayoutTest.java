package org.morphwerk.cli.internal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that Checkstyle cannot check, since they span modules. */
class LayoutTest {
  private static final String SOURCES = "/src/main/java/";

  private record Source(String module, String folder, String name) {}

  private static List<Source> sources() throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String top : List.of("components", "evaluation", "pipelines", "benchmarks")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(top))) {
        files
            .map(file -> Run.ROOT.relativize(file).toString().replace('\\', '/'))
            .filter(path -> path.endsWith(".java") && path.contains(SOURCES))
            .filter(path -> !path.endsWith("-info.java") && !path.contains("/target/"))
            .map(path -> path.split(SOURCES + "|/(?=[^/]*$)"))
            .forEach(parts -> sources.add(new Source(parts[0], parts[1], parts[2])));
      }
    }
    assertThat(sources).hasSizeGreaterThan(300);
    return sources;
  }

  @Test
  void noTwoClassesHaveTheSameName() throws IOException {
    assertThat(sources()).extracting(Source::name).doesNotHaveDuplicates();
  }

  @Test
  void noPackageIsSplitBetweenModules() throws IOException {
    Map<String, Set<String>> modules =
        sources().stream().collect(groupingBy(Source::folder, mapping(Source::module, toSet())));
    assertThat(modules.entrySet()).allSatisfy(entry -> assertThat(entry.getValue()).hasSize(1));
  }
}
