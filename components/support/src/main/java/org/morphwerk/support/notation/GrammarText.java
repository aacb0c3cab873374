package org.morphwerk.support.notation;

import java.util.ArrayList;
import java.util.List;
import org.morphwerk.support.ErrorCollector;

/** A grammar file: its name and its text. */
public record GrammarText(String name, String text) {
  /** Parses some files as one grammar, and reports the faults of all. */
  public static List<Statement> parse(List<GrammarText> files) {
    ErrorCollector errors = new ErrorCollector();
    List<Statement> statements = new ArrayList<>();
    for (GrammarText file : files) {
      errors.attempt(() -> statements.addAll(Statements.parse(file.name, file.text)));
    }
    errors.throwIfAny();
    return statements;
  }
}
