package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Builds the inflection rules from a grammar's statements. */
public final class RulesReader {
  public static final List<String> KEYWORDS =
      List.of("feature", "lexical", "paradigm", "class", "let", "map", "form", "guess", "tag");

  private final Declarations declarations;
  private final PatternReader patterns;
  private final Consumer<Diagnostic> warnings;
  private final List<GuessRules.Line> guesses = new ArrayList<>();

  private RulesReader(
      Declarations declarations, PatternReader patterns, Consumer<Diagnostic> warnings) {
    this.declarations = declarations;
    this.patterns = patterns;
    this.warnings = warnings;
  }

  /**
   * Reads the statements that start with one of the {@link #KEYWORDS}.
   *
   * @param others the keywords of statements that the caller reads; any beyond them is an error
   * @param builtIn features that the caller declares
   */
  public static Rules read(
      List<Statement> statements,
      List<String> others,
      Map<String, List<String>> builtIn,
      ErrorCollector errors,
      Consumer<Diagnostic> warnings) {
    List<String> keywords = Stream.concat(KEYWORDS.stream(), others.stream()).toList();
    Declarations declarations = Declarations.read(statements, builtIn, errors, warnings);
    PatternReader patterns = new PatternReader(statements);
    ClauseReader clauses = new ClauseReader(patterns);
    for (Statement statement : statements) {
      if (statement.keyword().equals("class") || statement.keyword().equals("let")) {
        errors.attempt(() -> patterns.define(statement));
      } else if (statement.keyword().equals("map")) {
        errors.attempt(() -> clauses.defineMap(statement));
      } else if (!keywords.contains(statement.keyword())) {
        boolean clause = statement.parts().stream().anyMatch(part -> part.is("->"));
        errors.add(
            statement.place(),
            clause
                ? "a clause belongs in the braces of a form"
                : Choices.unknown("statement", statement.parts().get(0).text(), keywords));
      }
    }
    RulesReader reader = new RulesReader(declarations, patterns, warnings);
    NetworkReader forms = new NetworkReader(declarations, clauses, errors, warnings);
    for (Statement statement : statements) {
      switch (statement.keyword()) {
        case "form" -> errors.attempt(() -> forms.read(statement));

        case "guess" -> errors.attempt(() -> reader.readGuess(statement));
        default -> {}
      }
    }
    if (errors.isEmpty()) {
      forms.checkReachable();
    }
    Network network = forms.network();
    if (statements.stream().noneMatch(statement -> statement.keyword().equals("guess"))) {
      Declarations.PARTS_OF_SPEECH.stream()
          .map(declarations::partOfSpeech)
          .filter(network::covers)
          .forEach(
              pos ->
                  reader.guesses.add(
                      new GuessRules.Line(declarations.ofWord(pos), null, 1, false)));
    }
    return new Rules(declarations, network, new GuessRules(reader.guesses, network));
  }

  /** Reads {@code guess none}, or {@code guess features if pattern weight N tagged}. */
  private void readGuess(Statement statement) {
    Cursor cursor = statement.line();
    if (cursor.takeIf("none")) {
      cursor.expectEnd();
      return;
    }
    FeatureSet features =
        declarations.ofWord(declarations.read(cursor, Set.of("if", "weight", "tagged"), warnings));
    if (!features.states(Declarations.POS)) {
      throw statement.place().error("a guess needs a part of speech, such as NOUN");
    }
    WordPattern pattern = cursor.takeIf("if") ? patterns.pattern(cursor) : null;
    double weight = cursor.takeIf("weight") ? Math.max(cursor.number(), Double.MIN_NORMAL) : 1;
    boolean needsTag = cursor.takeIf("tagged");
    cursor.expectEnd();
    for (String pos : features.values(Declarations.POS)) {
      guesses.add(
          new GuessRules.Line(
              requireNonNull(features.unify(declarations.partOfSpeech(pos))),
              pattern,
              weight,
              needsTag));
    }
  }
}
