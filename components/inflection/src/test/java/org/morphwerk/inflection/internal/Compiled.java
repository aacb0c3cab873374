package org.morphwerk.inflection.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Reading;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesReader;
import org.morphwerk.inflection.support.rules.WordListReader;
import org.morphwerk.support.Errors;
import org.morphwerk.support.notation.Statements;
import org.morphwerk.support.text.TextSource;

/** A model from rules and words in strings, with the warnings that they drew. */
record Compiled(InflectionModel model, String warnings) {
  static Compiled of(String rules, String words) {
    List<Diagnostic> warnings = new ArrayList<>();
    Errors errors = new Errors();
    Rules read =
        RulesReader.read(
            Statements.parse("r.infl", rules), List.of(), Map.of(), errors, warnings::add);
    errors.throwIfAny();
    WordListReader list = new WordListReader(read, lemma -> List.of(), 1, warnings::add);
    list.read(List.of(TextSource.of("w.tsv", words, warnings::add)), errors);
    errors.throwIfAny();
    // Every test also goes through the model file.
    byte[] file = InflectionModel.of(read, list.words()).modelFile(Map.of());
    return new Compiled(
        ModelFile.parse("m", file).decode(InflectionModel::read),
        warnings.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
  }

  List<String> readings(String word) {
    return model.analyze(word).stream().map(Reading::notation).toList();
  }
}
