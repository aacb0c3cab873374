package org.morphwerk.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;

/** Lists texts with the names and in the order that the command on one machine gives them. */
final class TextFinder {
  private static final Comparator<TextFile> BY_NAME =
      Comparator.comparing(text -> text.name().getBytes(UTF_8), Arrays::compareUnsigned);

  private final Configuration hadoop;
  private final @Nullable String encoding;

  TextFinder(Configuration hadoop, @Nullable String encoding) {
    this.hadoop = hadoop;
    this.encoding = encoding;
  }

  List<TextFile> find(String input) {
    List<TextFile> found = new ArrayList<>();
    boolean scheme = HadoopPaths.hasScheme(input);
    try {
      Path path = HadoopPaths.parse(input, hadoop);
      FileSystem files = HadoopPaths.fileSystem(path, hadoop);
      if (files.exists(path)) {
        add(files, files.getFileStatus(path), scheme ? input : input.replaceAll("/+", "/"), found);
      } else {
        FileStatus[] matches = files.globStatus(path, match -> !isHidden(match));
        if (matches == null || matches.length == 0) {
          throw new NoSuchFileException(input);
        }
        for (FileStatus match : matches) {
          Path full = match.getPath();
          add(files, match, scheme ? full.toString() : full.toUri().getPath(), found);
        }
      }
    } catch (IOException e) {
      throw SourceLocation.of(input).error("read it", e);
    }
    if (found.isEmpty()) {
      throw SourceLocation.of(input).error("there are no files in this folder");
    }
    found.sort(BY_NAME);
    return found;
  }

  private void add(FileSystem files, FileStatus entry, String name, List<TextFile> found)
      throws IOException {
    if (!entry.isDirectory()) {
      found.add(new TextFile(name, entry.getPath().toUri(), entry.getLen(), encoding));
      return;
    }
    if (files instanceof RawLocalFileSystem local) {
      refuseLoop(local.pathToFile(entry.getPath()), name);
    }
    String folder = name.endsWith("/") ? name : name + "/";
    for (FileStatus child : files.listStatus(entry.getPath())) {
      if (!isHidden(child.getPath())) {
        add(files, child, folder + child.getPath().getName(), found);
      }
    }
  }

  /** Hadoop would follow such a link many times, and list each text as often. */
  private static void refuseLoop(File folder, String name) throws IOException {
    for (File above = folder.getParentFile(); above != null; above = above.getParentFile()) {
      if (Files.isSameFile(above.toPath(), folder.toPath())) {
        throw SourceLocation.of(name).error("this is a link to a folder that holds it");
      }
    }
  }

  private static boolean isHidden(Path path) {
    return path.getName().startsWith(".");
  }
}
