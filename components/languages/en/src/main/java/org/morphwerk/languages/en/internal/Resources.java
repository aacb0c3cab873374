package org.morphwerk.languages.en.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.TextSource;

/** The files that the English models are made from, all of them on the class path. */
final class Resources {
  private Resources() {}

  /** Returns one of the files that were written for this module. */
  static TextSource own(String name) {
    return source(name, "/org/morphwerk/languages/en/" + name);
  }

  /** Compiles a model. A warning fails the build. */
  static BuiltModel compile(List<TextSource> sources) {
    ModelCompiler compiler = new ModelCompiler().strict(true).listener(System.err::println);
    sources.forEach(compiler::source);
    return compiler.compile();
  }

  static TextSource wordNet(String name) {
    return source(name, "/net/sf/extjwnl/data/wordnet/wn31/" + name);
  }

  private static TextSource source(String name, String path) {
    return new TextSource(
        name,
        () -> requireNonNull(Resources.class.getResourceAsStream(path), path),
        UTF_8,
        System.err::println);
  }

  /** Visits each line other than comments and WordNet's indented licence text. */
  static void forEachLine(TextSource source, Consumer<String> action) {
    try (Lines lines = source.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isEmpty() && !line.startsWith("# ") && !line.startsWith(" ")) {
          action.accept(line);
        }
      }
    }
  }
}
