package org.morphwerk.spark.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.OutputFile;

/**
 * A hidden folder beside the output, in which the result is written before it is moved into place.
 */
final class StagingFolder implements AutoCloseable {
  private final String name;
  private final FileSystem files;
  private final Path target;
  private final Path folder;

  /** Checks that the output, a folder or a file, may be written, and makes the staging folder. */
  StagingFolder(String name, boolean isFolder, List<TextFile> inputs, Configuration hadoop)
      throws IOException {
    this.name = name;
    if (name.equals("-")) {
      throw SourceLocation.NOWHERE.error("a job cannot write to standard output; give -o a path");
    }
    target = HadoopPaths.parse(name, hadoop);
    files = HadoopPaths.fileSystem(target, hadoop);
    if (target.isRoot()) {
      throw SourceLocation.of(name).error("name something below this root");
    }
    if (files.exists(target)) {
      checkReplaceable(isFolder, inputs);
    }
    folder = new Path(target.getParent(), ".morphwerk-unfinished-" + UUID.randomUUID());
    if (!files.mkdirs(folder)) {
      throw new IOException("no folder can be made beside it");
    }
  }

  private void checkReplaceable(boolean isFolder, List<TextFile> inputs) throws IOException {
    if (files instanceof RawLocalFileSystem local) {
      BasicFileAttributes found =
          Files.readAttributes(
              local.pathToFile(target).toPath(),
              BasicFileAttributes.class,
              LinkOption.NOFOLLOW_LINKS);
      if (found.isSymbolicLink() || found.isOther()) {
        throw SourceLocation.of(name)
            .error("the output would replace this link or device; name another place");
      }
    }
    boolean foundFolder = files.getFileStatus(target).isDirectory();
    if (isFolder && (!foundFolder || files.listStatus(target).length > 0)) {
      throw SourceLocation.of(name).error("this exists already; name a new or empty folder");
    }
    if (!isFolder && foundFolder) {
      throw SourceLocation.of(name).error("this is a folder; name a file");
    }
    for (TextFile input : isFolder ? List.<TextFile>of() : inputs) {
      if (isTarget(input.location())) {
        throw SourceLocation.of(name)
            .error("this is an input of the job; write the output elsewhere");
      }
    }
  }

  private boolean isTarget(URI location) throws IOException {
    Path input = new Path(location);
    if (files instanceof RawLocalFileSystem local && "file".equals(location.getScheme())) {
      return Files.isSameFile(local.pathToFile(target).toPath(), local.pathToFile(input).toPath());
    }
    return input.equals(target);
  }

  /** Returns where tasks may write. */
  URI location() {
    return folder.toUri();
  }

  /** Makes the output a file with this content. */
  void finishFile(OutputFile.Content<OutputStream> content) throws IOException {
    Path result = new Path(folder, "result");
    try (OutputStream out = files.create(result)) {
      content.writeTo(out);
    }
    replaceTarget(result);
  }

  /** Makes the output a folder of these staged files, numbered in their order. */
  void finishFolder(List<String> parts, String extension) throws IOException {
    Path result = new Path(folder, "result");
    files.mkdirs(result);
    for (int i = 0; i < parts.size(); i++) {
      move(
          new Path(folder, parts.get(i)),
          new Path(result, String.format(Locale.ROOT, "part-%05d.%s", i, extension)));
    }
    replaceTarget(result);
    // An object store moves a folder file by file, so the marker file is written afterwards.
    files.create(new Path(target, "_SUCCESS")).close();
  }

  private void replaceTarget(Path result) throws IOException {
    // Not recursive: a folder that another job has filled meanwhile makes this one fail.
    files.delete(target, false);
    move(result, target);
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.rename(from, to)) {
      throw SourceLocation.of(name).error("cannot move " + from + " into place");
    }
  }

  @Override
  public void close() throws IOException {
    files.delete(folder, true);
  }
}
