package org.morphwerk.core.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Set;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.morphwerk.core.SourceLocation;

/**
 * Writes a file whole or not at all: into a temporary neighbour, which is then moved into place.
 */
public final class OutputFile {
  private static final String UNFINISHED = ".morphwerk-*.tmp";

  private OutputFile() {}

  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** Returns content that is text, as UTF-8. */
  public static Content<OutputStream> text(Content<Writer> content) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
      try {
        content.writeTo(writer);
      } finally {
        writer.flush();
      }
    };
  }

  /** Returns content packed by gzip. */
  public static Content<OutputStream> gzipped(Content<OutputStream> content) {
    return out -> {
      try (OutputStream packed =
          new BufferedOutputStream(new GZIPOutputStream(out, 1 << 16), 1 << 16)) {
        content.writeTo(packed);
      }
    };
  }

  /**
   * Writes the file, and any folders on its path. If that fails, an older file is left as it was.
   */
  public static void write(Path file, Content<OutputStream> content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must not be replaced. A folder fails here, with its reason.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw SourceLocation.of(file).error("write it", e);
    }
  }

  /** Writes a model, but not over one of its sources. */
  public static void writeModel(Path file, Collection<Path> sources, Content<OutputStream> model) {
    checkModelName(file);
    if (isAmong(file, sources)) {
      throw SourceLocation.of(file).error("this is a source of the model; write that elsewhere");
    }
    write(file, model);
  }

  /** Refuses a name by which the user must have meant a source, or another format. */
  public static void checkModelName(Path file) {
    if (file.toString()
        .matches(
            "(?is).*\\.(lexc|twolc?|infl|morphs|tapes|phrases|tsv|csv|dic|aff|yaml|att|hfst(ol)?|fst|gz)")) {
      throw SourceLocation.of(file)
          .error(
              "the model would be written under the name of another kind of file; end it in .mwm");
    }
  }

  /** Tells whether an output is the same file as one of some inputs. */
  public static boolean isAmong(Path output, Collection<Path> inputs) {
    try {
      for (Path input : Files.isRegularFile(output) ? inputs : Set.<Path>of()) {
        if (Files.isRegularFile(input) && Files.isSameFile(input, output)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw SourceLocation.of(output).error("write it", e);
    }
  }

  /** Removes the temporary files that a process has left in a folder when it was killed. */
  public static void removeUnfinished(Path folder) {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, UNFINISHED)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      } catch (IOException e) {
        throw SourceLocation.of(folder).error("remove its unfinished files", e);
      }
    }
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve(UNFINISHED.replace("*", UUID.randomUUID().toString()));
    temporary.toFile().deleteOnExit();
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        content.writeTo(out);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
