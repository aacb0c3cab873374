package org.morphwerk.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelKinds;
import org.morphwerk.pipelines.support.PipelineDescription;

/** The files that a pipeline names, packed for the executors. */
final class ModelArchive implements AutoCloseable {
  /** The prefix of a location inside the archive. */
  static final String MARK = "morphwerk-archive:";

  /**
   * The number of each file's folder in the archive. Files keep their names, as readings cite them.
   */
  private final Map<Path, Integer> folders = new LinkedHashMap<>();

  private final PipelineDescription pipeline;
  private final Path zip;

  ModelArchive(PipelineDescription description) {
    pipeline = description.withFiles(this::enter);
    try {
      zip = Files.createTempFile("morphwerk-models-", ".zip");
    } catch (IOException e) {
      throw SourceLocation.NOWHERE.error("make a temporary file for the models", e);
    }
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(zip)))) {
      for (Map.Entry<Path, Integer> file : folders.entrySet()) {
        for (Path member : ModelKinds.paths(file.getKey()).filter(Files::exists).toList()) {
          pack(member, file.getValue(), out);
        }
      }
    } catch (IOException e) {
      close();
      throw SourceLocation.NOWHERE.error("pack the models for the executors", e);
    }
  }

  private String enter(Path file) {
    // A file's path is left as it is, since ".." after a link leads elsewhere than it seems to.
    Path full = file.endsWith("..") ? file.toAbsolutePath().normalize() : file.toAbsolutePath();
    folders.putIfAbsent(full, folders.size());
    return MARK + folders.get(full) + "/" + full.getFileName();
  }

  private static void pack(Path member, int folder, ZipOutputStream out) throws IOException {
    try (Stream<Path> below = Files.walk(member, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : below.filter(Files::isRegularFile).toList()) {
        String name = folder + "/" + requireNonNull(member.getParent()).relativize(file);
        out.putNextEntry(new ZipEntry(name.replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
  }

  /** Has Spark unpack the files on each executor. This archive must stay open while tasks run. */
  ExecutorPipeline send(JavaSparkContext spark) {
    if (!folders.isEmpty()) {
      spark.sc().addArchive(zip.toUri().toString());
    }
    return new ExecutorPipeline(String.valueOf(zip.getFileName()), pipeline);
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(zip);
    } catch (IOException e) {
      throw SourceLocation.of(zip).error("remove it", e);
    }
  }
}
