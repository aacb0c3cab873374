package org.morphwerk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;

/** Finds the texts that the user named, as files or as folders. */
final class CorpusFiles {
  private CorpusFiles() {}

  /** A text, and its path below the folder in which it was found. */
  record Entry(Path file, Path relative) {}

  /** Returns the files, and in order of name all that is not hidden below each folder. */
  static List<Entry> find(List<Path> paths, @Nullable Path output) {
    List<Entry> documents = new ArrayList<>();
    for (Path path : paths) {
      if (Terminal.isStandard(path)) {
        documents.add(new Entry(path, Path.of("stdin")));
      } else if (Files.isDirectory(path)) {
        documents.addAll(below(path, output));
      } else if (Files.exists(path)) {
        documents.add(new Entry(path, requireNonNull(path.getFileName())));
      } else {
        throw SourceLocation.of(path).error("read it", new NoSuchFileException(path.toString()));
      }
    }
    return documents;
  }

  private static List<Entry> below(Path folder, @Nullable Path output) {
    // The results of an earlier run, written into the same tree, are not input.
    Path results = output == null ? null : output.toAbsolutePath().normalize();
    if (folder.toAbsolutePath().normalize().equals(results)) {
      throw SourceLocation.of(folder)
          .error("a later run would take the results for texts; write them to another folder");
    }
    boolean inside = results != null && !folder.toAbsolutePath().normalize().startsWith(results);
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Entry> found =
          files
              .filter(Files::isRegularFile)
              .filter(file -> !(inside && file.toAbsolutePath().normalize().startsWith(results)))
              .sorted()
              .map(file -> new Entry(file, folder.relativize(file)))
              .filter(document -> !isHidden(document.relative()))
              .toList();
      if (found.isEmpty()) {
        throw SourceLocation.of(folder).error("there are no files in this folder");
      }
      return found;
    } catch (IOException e) {
      throw SourceLocation.of(folder).error("read it", e);
    } catch (UncheckedIOException e) {
      throw SourceLocation.of(folder).error("read all of it", requireNonNull(e.getCause()));
    }
  }

  private static boolean isHidden(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }
}
