package org.morphwerk.languages.syc.internal;

import java.nio.file.Path;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.support.ModelLocation;

/** Compiles the Syriac grammar on its own, and composed with the script. Maven runs it. */
public final class SyriacModels {
  private SyriacModels() {}

  /** Takes the folder of bundled models. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    build(folder.resolve("syc-latin"), "syriac", "roots");
    build(folder.resolve("syc"), "syriac", "roots", "script");
  }

  private static void build(Path folder, String... names) {
    ModelCompiler compiler = new ModelCompiler().strict(true);
    for (String name : names) {
      compiler.source(
          ModelLocation.ofText("classpath:org/morphwerk/languages/syc/" + name + ".tapes"));
    }
    compiler.compile(folder.resolve("analyzer.mwm"));
  }
}
