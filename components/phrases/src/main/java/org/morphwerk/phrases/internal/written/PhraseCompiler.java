package org.morphwerk.phrases.internal.written;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.Messages;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Errors;
import org.morphwerk.support.Limit;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.notation.Statements;
import org.morphwerk.support.text.TextSource;

/** Compiles pattern files into a grammar. */
public final class PhraseCompiler {
  private static final List<String> KEYWORDS =
      List.of("feature", "lexical", "paradigm", "tag", "class", "let", "chunks", "level");

  private final Errors errors = new Errors();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<String, String> provenance = new HashMap<>();
  private final Set<String> symbols = new LinkedHashSet<>();

  /** Tells whether a file's name says that it has patterns. */
  public static boolean takes(String name) {
    return TextSource.hasExtension(name, "phrases");
  }

  public Map<String, String> provenance() {
    return provenance;
  }

  /**
   * Compiles pattern files. Of inflection rules beside them, only the features and tags are taken.
   */
  public PhraseGrammar compile(
      List<TextSource> sources, boolean strict, Consumer<Diagnostic> listener) {
    PhraseGrammar grammar;
    try {
      grammar =
          compile(
              statements(sources),
              SourceLocation.of(sources.isEmpty() ? "" : sources.get(sources.size() - 1).name()));
    } catch (InputException e) {
      warnings.forEach(listener);
      throw e;
    }
    Messages.report(warnings, strict, listener);
    return grammar;
  }

  private List<Statement> statements(List<TextSource> sources) {
    List<Statement> statements = new ArrayList<>();
    for (TextSource source : sources) {
      boolean patterns = takes(source.name());
      if (!patterns && !TextSource.hasExtension(source.name(), "infl|morphs")) {
        throw SourceLocation.of(source.name())
            .error(
                "phrase patterns are a model of their own; beside them only .infl and .morphs files"
                    + " can stand, for their features");
      }
      String text = source.read();
      ModelFile.recordInput(provenance, source.name(), text.getBytes(UTF_8));
      errors.attempt(
          () ->
              Statements.parse(source.name(), text).stream()
                  .filter(
                      statement ->
                          patterns
                              || Set.of("feature", "lexical", "tag").contains(statement.keyword()))
                  .forEach(statements::add));
    }
    errors.throwIfAny();
    return statements;
  }

  private PhraseGrammar compile(List<Statement> statements, SourceLocation file) {
    Declarations declarations = Declarations.read(statements, Map.of(), errors, warnings::add);
    List<Statement> levels =
        statements.stream().filter(statement -> statement.keyword().equals("level")).toList();
    levels.forEach(level -> level.block().forEach(pattern -> symbols.add(pattern.keyword())));
    symbols.removeAll(Declarations.PARTS_OF_SPEECH);
    for (Declarations.Tag tag : declarations.tags().values()) {
      levels.stream()
          .flatMap(level -> level.block().stream())
          .filter(pattern -> pattern.keyword().equals(tag.alias()) && symbols.contains(tag.alias()))
          .limit(1)
          .forEach(
              pattern ->
                  errors.add(
                      pattern.place(),
                      "a tag has the name '"
                          + tag.alias()
                          + "' already; give that another with: tag "
                          + tag.alias()
                          + " as NAME"));
    }
    ElementReader elements = new ElementReader(declarations, symbols, warnings::add);
    Map<String, String> chunks = new LinkedHashMap<>();
    for (Statement statement : statements) {
      if (statement.keyword().equals("class") || statement.keyword().equals("let")) {
        errors.attempt(() -> elements.define(statement));
      } else if (statement.keyword().equals("chunks")) {
        errors.attempt(() -> readChunks(statement.line(), chunks));
      } else if (!KEYWORDS.contains(statement.keyword())) {
        errors.add(
            statement.place(),
            statement.keyword().matches("\\p{Lu}.*")
                ? "a pattern belongs in the braces of a level"
                : Choices.unknown("statement", statement.parts().get(0).text(), KEYWORDS));
      }
    }
    if (levels.size() > Limit.NESTING_DEPTH.value()) {
      throw file.error(Limit.NESTING_DEPTH.exceeded("the number of levels"));
    }
    List<LevelOrder.Draft> drafts = new ArrayList<>();
    levels.forEach(
        level ->
            errors.attempt(
                () -> drafts.add(readLevel(level, elements, declarations.space().any()))));
    errors.throwIfAny();
    if (drafts.isEmpty()) {
      throw file.error(
          "there are no patterns: a grammar needs a level, such as: level nouns { NP = DET? NOUN"
              + " }");
    }
    return new PhraseGrammar(declarations, LevelOrder.of(drafts), chunks);
  }

  private void readChunks(Cursor cursor, Map<String, String> chunks) {
    do {
      String symbol = cursor.oneOf("symbol", symbols);
      chunks.put(symbol, cursor.takeIf("=") ? cursor.text("a type of chunk") : symbol);
      cursor.takeIf(",");
    } while (!cursor.atEnd());
  }

  private LevelOrder.Draft readLevel(Statement statement, ElementReader reader, FeatureSet any) {
    Cursor cursor = statement.arguments();
    String name = cursor.word("the name of the level");
    cursor.expectEnd();
    if (statement.block().isEmpty()) {
      throw statement.place().error("this level has no patterns; they go in braces after it");
    }
    List<PhrasePattern> patterns = new ArrayList<>();
    List<Automaton> expressions = new ArrayList<>();
    List<LevelOrder.Use> uses = new ArrayList<>();
    for (Statement line : statement.block()) {
      errors.attempt(
          () -> {
            Automaton expression = readPattern(line, reader, any, patterns);
            expressions.add(expression);
            IntStream.range(0, expression.arcs())
                .mapToObj(arc -> reader.element(expression.label(arc)))
                .flatMap(element -> element.tests().stream())
                .filter(
                    test -> test.subject() == PatternElement.Subject.CATEGORY && !test.negated())
                .flatMap(test -> test.values().stream())
                .filter(symbols::contains)
                .distinct()
                .forEach(symbol -> uses.add(new LevelOrder.Use(symbol, line.place())));
          });
    }
    Numbering<PatternElement> elements = new Numbering<>();
    expressions.replaceAll(
        expression -> expression.relabel(label -> elements.of(reader.element(label)) + 1));
    Algebra algebra = new Algebra(Limit.RULE_STATES);
    try {
      List<Automaton> paths =
          IntStream.range(0, expressions.size())
              .mapToObj(
                  i ->
                      algebra.concatenate(
                          List.of(
                              expressions.get(i),
                              Automaton.string(elements.values().size() + i + 1))))
              .toList();
      return new LevelOrder.Draft(
          new PatternLevel(
              name, elements.values(), patterns, algebra.minimal(algebra.union(paths))),
          uses);
    } catch (TooManyStates e) {
      throw e.at(statement.place(), "this level");
    }
  }

  /** Reads {@code SYMBOL name cost N agree features = expression}. */
  private Automaton readPattern(
      Statement line, ElementReader reader, FeatureSet any, List<PhrasePattern> patterns) {
    line.refuseBlock();
    Cursor cursor = line.cursor();
    String symbol = cursor.word("the symbol of a phrase");
    if (KEYWORDS.contains(symbol) || Declarations.PARTS_OF_SPEECH.contains(symbol)) {
      throw line.place()
          .error(
              KEYWORDS.contains(symbol)
                  ? "'" + symbol + "' belongs outside the levels; is a brace missing?"
                  : "a phrase cannot be called like the part of speech " + symbol);
    }
    String where = new File(line.place().source()).getName() + ":" + line.place().line();
    String name = cursor.atWordOutside(Set.of("cost", "agree")) ? cursor.word("a name") : where;
    double cost = 1;
    FeatureSet agreed = any;
    while (!cursor.takeIf("=")) {
      if (cursor.takeIf("cost")) {
        cost = cursor.signedNumber();
      } else if (cursor.takeIf("agree")) {
        do {
          agreed = reader.feature(cursor).over(agreed);
        } while (cursor.atWordOutside(Set.of("cost")));
      } else {
        throw cursor.unexpected("'cost', 'agree' or '='");
      }
    }
    Automaton expression = reader.expression(cursor, agreed);
    cursor.expectEnd();
    if (IntStream.range(0, expression.arcs())
        .noneMatch(arc -> reader.element(expression.label(arc)).role().consumes())) {
      throw line.place().error("this pattern covers no word");
    }
    patterns.add(new PhrasePattern(symbol, name, cost, where));
    return expression;
  }
}
