package org.morphwerk.twolevel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphwerk.core.Progress;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.twolevel.internal.compiler.Compilation;
import org.morphwerk.twolevel.internal.compiler.Conflicts;
import org.morphwerk.twolevel.internal.compiler.Warnings;
import org.morphwerk.twolevel.internal.model.TwoLevelModel;
import org.morphwerk.twolevel.internal.syntax.SourceFile;

/** A grammar compiled from strings, with its warnings. */
record Compiled(TwoLevelModel model, List<String> warnings) {
  static Compiled of(String lexc, String... twolcs) {
    return of(Conflicts.USUAL, List.of(), lexc, twolcs);
  }

  static Compiled of(Conflicts conflicts, List<String> boundaries, String lexc, String... twolcs) {
    Warnings warnings = new Warnings();
    Compilation.Result result =
        new Compilation(conflicts, warnings, Progress.NONE)
            .run(
                List.of(new SourceFile("a.lexc", lexc)),
                Arrays.stream(twolcs).map(text -> new SourceFile("a.twol", text)).toList(),
                boundaries);
    // Tests use the model as users get it: from its file.
    byte[] file = TwoLevelModel.of(result.transducer(), result.grammar(), null).modelFile(Map.of());
    return new Compiled(
        ModelFile.parse("m", file).decode(TwoLevelModel::read),
        warnings.drain(true).stream()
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
    return model.newAnalysis().apply(word).texts();
  }
}
