package org.morphwerk.core.support;

import java.nio.file.Path;

/** Where the models are kept that {@code language add} has trained. */
public final class UserModels {
  private UserModels() {}

  /** Returns the folder, which need not exist. */
  public static Path folder() {
    String home = System.getProperty("morphwerk.home", variable("MORPHWERK_HOME", ""));
    return (home.isEmpty() ? dataFolder().resolve("morphwerk") : Path.of(home)).resolve("models");
  }

  private static Path dataFolder() {
    String system = System.getProperty("os.name", "");
    String home = variable("HOME", System.getProperty("user.home"));
    String usual =
        system.startsWith("Windows")
            ? variable("LOCALAPPDATA", home + "/AppData/Local")
            : home + (system.startsWith("Mac") ? "/Library/Application Support" : "/.local/share");
    return Path.of(variable("XDG_DATA_HOME", usual));
  }

  private static String variable(String name, String otherwise) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? otherwise : value;
  }

  /** Returns the file for a name such as {@code de}, which need not exist. */
  public static Path file(String name) {
    return folder().resolve(name + ".mwm");
  }
}
