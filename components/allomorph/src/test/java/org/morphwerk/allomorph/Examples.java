package org.morphwerk.allomorph;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.inflection.support.LexiconModel;
import org.morphwerk.inflection.support.rules.Lexeme;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.text.TextSource;

/** Compiles the project's examples, and grammars in strings. A warning is an error. */
final class Examples {
  static final Path FOLDER = Path.of(System.getProperty("morphwerk.root"), "examples");

  private Examples() {}

  static List<TextSource> sources(String name) {
    return Stream.of(".infl", ".morphs", ".tsv")
        .map(extension -> FOLDER.resolve(name + extension))
        .filter(Files::exists)
        .map(file -> TextSource.of(file, null, warning -> {}))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns the model as it comes back from its file. */
  static LexiconModel load(List<TextSource> sources) {
    ModelCompiler compiler = new ModelCompiler().strict(true).listener(note -> {});
    sources.forEach(compiler::source);
    return compiler.compile().load(LexiconModel.class);
  }

  static List<Lexeme> words(List<TextSource> sources) {
    return new WordListReader(load(sources).rules(), lemma -> List.of(), 1, warning -> {})
        .read(sources.stream().filter(source -> source.name().endsWith(".tsv")).toList());
  }

  static LexiconModel load(String name) {
    return load(sources(name));
  }

  static LexiconModel of(String grammar, String words) {
    return load(List.of(text("g.morphs", grammar), text("w.tsv", words)));
  }

  static TextSource text(String name, String content) {
    return TextSource.of(name, content, warning -> {});
  }
}
