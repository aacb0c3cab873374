package org.morphwerk.spark.internal;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.morphwerk.core.SourceLocation;

/** Reads paths as a user writes them, and opens their file systems. */
final class HadoopPaths {
  private HadoopPaths() {}

  static boolean hasScheme(String given) {
    return given.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]*:/.*");
  }

  /** Returns the full path. Hadoop alone would take any colon for the end of a scheme. */
  static Path parse(String given, Configuration hadoop) throws IOException {
    try {
      Path path = hasScheme(given) ? new Path(given) : new Path(null, null, given);
      return fileSystem(path, hadoop).makeQualified(path);
    } catch (IllegalArgumentException e) {
      throw SourceLocation.of(given).error("this path cannot be used: " + e.getMessage());
    }
  }

  /** Returns a path's file system; for local files, one that writes no .crc files. */
  static FileSystem fileSystem(Path path, Configuration hadoop) throws IOException {
    FileSystem files = path.getFileSystem(hadoop);
    return files instanceof LocalFileSystem local ? local.getRaw() : files;
  }
}
