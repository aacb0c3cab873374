package org.morphwerk.inflection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Reading;
import org.morphwerk.core.Source;

/** A model from rules and words in strings, with the warnings that they drew. */
record Compiled(InflectionModel model, String warnings) {
  static Compiled of(String rules, String words) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelCompiler compiler = new ModelCompiler().allWarnings(true).listener(warnings::add);
    compiler.source(Source.of("r.infl", rules)).source(Source.of("w.tsv", words));
    return new Compiled(
        compiler.compile().load(InflectionModel.class),
        warnings.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
  }

  List<String> readings(String word) {
    return model.analyze(word).stream().map(Reading::notation).toList();
  }
}
