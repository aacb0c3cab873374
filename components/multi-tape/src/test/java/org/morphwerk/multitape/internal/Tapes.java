package org.morphwerk.multitape.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;

/** A grammar from strings, compiled and read back from its file, and on the interpreter. */
record Tapes(MultiTapeModel compiled, MultiTapeModel interpreted, List<Diagnostic> warnings) {
  static Tapes of(String... texts) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelCompiler compiler = new ModelCompiler().listener(warnings::add);
    for (int i = 0; i < texts.length; i++) {
      compiler.source(Source.of("g" + i + ".tapes", texts[i]));
    }
    MultiTapeModel model = compiler.compile().load(MultiTapeModel.class);
    return new Tapes(model, model.interpreted(List.of()), warnings);
  }

  static List<String> notations(Analyzer model, String word, Consumer<Diagnostic> listener) {
    return model.analyze(word, listener).stream().map(Reading::notation).toList();
  }

  static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("morphwerk.root"), "examples/multi-tape", name + ".tapes"));
  }

  /** Returns the readings of a word, on which both ways must agree. */
  List<String> readings(String word) {
    List<String> readings = notations(compiled, word, warning -> {});
    assertThat(notations(interpreted, word, warning -> {})).as(word).isEqualTo(readings);
    return readings;
  }

  /** Returns likewise the forms of a reading. */
  List<String> forms(String reading) {
    List<String> forms = compiled.generate(reading);
    assertThat(interpreted.generate(reading)).as(reading).isEqualTo(forms);
    return forms;
  }
}
