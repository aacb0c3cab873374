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
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.spi.BuildContext;
import org.morphwerk.core.spi.BuiltModel;
import org.morphwerk.core.support.ModelFile;
import org.morphwerk.fst.Algebra;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.TooManyStates;
import org.morphwerk.phrases.internal.PhraseKind;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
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

  private static final Set<String> DECLARATIONS = Set.of("feature", "lexical", "tag");

  private final ErrorCollector errors = new ErrorCollector();
  private final Consumer<Diagnostic> warnings;
  private final Map<String, String> provenance = new HashMap<>();
  private final Set<String> symbols = new LinkedHashSet<>();

  private PhraseCompiler(Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
  }

  /**
   * Compiles pattern files. Of any other grammar beside them, only the features and tags are used.
   */
  public static BuiltModel compile(BuildContext context) {
    PhraseCompiler compiler = new PhraseCompiler(context::report);
    List<Statement> statements = new ArrayList<>();
    String last = "";
    for (Source source : context.inputs(BuildContext.SOURCES)) {
      compiler.read(source, statements);
      last = source.name();
    }
    compiler.errors.throwIfAny();
    PhraseGrammar grammar = compiler.compile(statements, SourceLocation.of(last));
    return PhraseKind.built(grammar, compiler.provenance, grammar.summary());
  }

  private void read(Source source, List<Statement> statements) {
    boolean patterns = TextSource.hasExtension(source.name(), "phrases");
    String text = TextSource.of(source, warnings).read();
    ModelFile.recordInput(provenance, source.name(), text.getBytes(UTF_8));
    errors.attempt(
        () ->
            Statements.parse(source.name(), text).stream()
                .filter(statement -> patterns || DECLARATIONS.contains(statement.keyword()))
                .forEach(statements::add));
  }

  private PhraseGrammar compile(List<Statement> statements, SourceLocation file) {
    Declarations declarations = Declarations.read(statements, Map.of(), errors, warnings);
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
    ElementReader elements = new ElementReader(declarations, symbols, warnings);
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
