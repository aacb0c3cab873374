package org.morphwerk.languages.syc.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.OutputFile;
import org.morphwerk.multitape.internal.TapeJob;
import org.morphwerk.support.text.TextSource;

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
    List<TextSource> sources =
        Arrays.stream(names)
            .map(
                name ->
                    TextSource.at(
                        "classpath:org/morphwerk/languages/syc/" + name + ".tapes", Messages::log))
            .toList();
    byte[] model = TapeJob.run(sources, true, Messages::log).file().get();
    OutputFile.write(folder.resolve("analyzer.mwm"), out -> out.write(model));
  }
}
