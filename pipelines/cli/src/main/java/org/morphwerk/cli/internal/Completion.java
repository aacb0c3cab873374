package org.morphwerk.cli.internal;

import java.nio.file.Path;
import org.morphwerk.core.support.OutputFile;
import picocli.AutoComplete;

/** Writes the script that completes commands and options in bash and zsh. The build runs it. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] arguments) {
    String script = AutoComplete.bash("morphwerk", Main.allCommands());
    OutputFile.write(Path.of(arguments[0]), OutputFile.text(out -> out.write(script)));
  }
}
