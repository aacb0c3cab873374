package org.morphwerk.twolevel.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.ModelCompiler;
import org.morphwerk.core.Source;
import org.morphwerk.twolevel.internal.compiler.ConflictResolution;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;

/** A grammar compiled from strings, with its warnings. */
record Compiled(TwoLevelModel model, List<String> warnings) {
  static Compiled of(String lexc, String... twolcs) {
    return of(ConflictResolution.USUAL, List.of(), lexc, twolcs);
  }

  static Compiled of(
      ConflictResolution conflicts, List<String> boundaries, String lexc, String... twolcs) {
    List<Diagnostic> warnings = new ArrayList<>();
    ModelCompiler compiler =
        new ModelCompiler()
            .allWarnings(true)
            .listener(warnings::add)
            .source(Source.of("a.lexc", lexc))
            .option("resolve", String.valueOf(conflicts.resolveLeft()))
            .option("dont-resolve-right", String.valueOf(!conflicts.resolveRight()));
    Arrays.stream(twolcs).forEach(text -> compiler.source(Source.of("a.twol", text)));
    boundaries.forEach(symbol -> compiler.option("boundary", symbol));
    return new Compiled(
        compiler.compile().load(TwoLevelModel.class),
        warnings.stream()
            .map(warning -> warning.toString().lines().findFirst().orElseThrow())
            .toList());
  }

  /** Returns a lexicon that lists words. */
  static String words(String words) {
    return "LEXICON Root\n"
        + Arrays.stream(words.split(" "))
            .map(word -> word + " # ;\n")
            .collect(Collectors.joining());
  }

  /** Returns the forms of each of some readings: commas between forms, spaces between readings. */
  String forms(String readings) {
    return Arrays.stream(readings.split(" "))
        .map(reading -> String.join(",", model.generate(reading)))
        .map(forms -> forms.isEmpty() ? "-" : forms)
        .collect(Collectors.joining(" "));
  }

  List<String> readings(String word) {
    return model.notations(word, warning -> {});
  }
}
