package org.morphwerk.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine;

/**
 * Takes the name of a file to write. A Path would forget the slash that says a folder was meant.
 */
final class FileName implements CommandLine.ITypeConverter<Path> {
  @Override
  public Path convert(String name) {
    if (name.endsWith("/")) {
      throw new CommandLine.TypeConversionException(
          "'" + name + "' is a folder, and a file is needed");
    }
    return Path.of(name);
  }
}
