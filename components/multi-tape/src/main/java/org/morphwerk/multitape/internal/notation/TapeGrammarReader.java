package org.morphwerk.multitape.internal.notation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.FollowSets;
import org.morphwerk.multitape.internal.grammar.LexicalEntry;
import org.morphwerk.multitape.internal.grammar.Respellings;
import org.morphwerk.multitape.internal.grammar.RuleLevel;
import org.morphwerk.multitape.internal.grammar.TapeGrammar;
import org.morphwerk.multitape.internal.grammar.TapeLexicon;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.multitape.internal.grammar.WordCategory;
import org.morphwerk.multitape.internal.grammar.WordGrammar;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.support.Choices;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.GrammarText;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.notation.Statements;

/**
 * Reads the files of a grammar. The second file that declares a surface is a grammar of its own,
 * which is composed with the first; all other files are read as one.
 */
public final class TapeGrammarReader {
  private static final List<String> OF_RULES =
      List.of("set", SymbolDeclarations.SURFACE, "unwritten", "variable", "expand", "rule", "read");
  private static final List<String> OF_WORDS =
      List.of("tape", "feature", "paradigm", "lexicon", "word", "start");

  private final Symbols symbols = new Symbols();
  private final ErrorCollector errors = new ErrorCollector();
  private final Set<String> ruleNames = new HashSet<>();
  private final Map<String, String> respellings = new LinkedHashMap<>();
  private final List<Statement> first = new ArrayList<>();
  private final List<Statement> second = new ArrayList<>();
  private final Consumer<Diagnostic> warnings;
  private final SourceLocation whole;
  private List<SourceLocation> entryPlaces = List.of();

  public TapeGrammarReader(List<GrammarText> sources, Consumer<Diagnostic> warnings) {
    this.warnings = warnings;
    whole = SourceLocation.of(sources.get(0).name());
    for (GrammarText source : sources) {
      List<Statement> statements = Statements.parse(source.name(), source.text());
      Optional<Statement> surface =
          all(statements, SymbolDeclarations.SURFACE).stream().findFirst();
      if (surface.isPresent() && !second.isEmpty()) {
        throw surface
            .get()
            .place()
            .error("two grammars can be composed, and this surface starts a third");
      }
      (surface.isPresent() && !all(first, SymbolDeclarations.SURFACE).isEmpty() ? second : first)
          .addAll(statements);
    }
  }

  private static List<Statement> all(List<Statement> statements, String keyword) {
    return statements.stream().filter(one -> one.keyword().equals(keyword)).toList();
  }

  /** Returns where each grammar declares its surface. */
  public List<SourceLocation> surfaces() {
    return Stream.of(first, second)
        .flatMap(one -> all(one, SymbolDeclarations.SURFACE).stream().limit(1))
        .map(Statement::place)
        .toList();
  }

  /** Returns where an entry stands, once the grammar has been read. */
  public SourceLocation place(LexicalEntry entry) {
    return entryPlaces.get(entry.number());
  }

  public TapeGrammar read() {
    checkKeywords();
    Declarations declared = Declarations.read(first, Map.of(), errors, this::refuse);
    CategoryReader categories = new CategoryReader(declared);
    SymbolDeclarations names = new SymbolDeclarations(symbols, true);
    names.declare(first, errors);
    errors.throwIfAny();
    List<RuleLevel> levels = new ArrayList<>(List.of(level(first, names, categories)));
    if (!second.isEmpty()) {
      SymbolDeclarations below = new SymbolDeclarations(symbols, false);
      below.addTape("of the first grammar's surface", names.alphabet(names.tapes.size()));
      ErrorCollector own = new ErrorCollector();
      own.attempt(errors::throwIfAny);
      below.declare(second, own);
      own.throwIfAny();
      levels.add(level(second, below, categories));
    }
    LexiconReader lexicon = new LexiconReader(names, categories);
    all(first, "lexicon").forEach(one -> errors.attempt(() -> lexicon.read(one, errors)));
    entryPlaces = lexicon.places;
    WordGrammar words = words(categories, lexicon.categories, declared.space());
    all(second.isEmpty() ? first : second, "read")
        .forEach(one -> errors.attempt(() -> respelling(one.line())));
    errors.throwIfAny();
    return new TapeGrammar(
        symbols,
        names.boundary,
        declared.space(),
        levels,
        new TapeLexicon(lexicon.entries, names.tapes.size(), names.boundary, categories.any()),
        words,
        new FollowSets(words),
        new Respellings(respellings));
  }

  private void refuse(Diagnostic warning) {
    errors.attempt(
        () -> {
          throw CategoryReader.asError(warning);
        });
  }

  private void checkKeywords() {
    List<String> known = Stream.concat(OF_RULES.stream(), OF_WORDS.stream()).toList();
    for (Statement statement : Stream.concat(first.stream(), second.stream()).toList()) {
      if (!known.contains(statement.keyword())) {
        errors.add(
            statement.place(),
            Choices.unknown("statement", statement.parts().get(0).text(), known));
      }
    }
    second.stream()
        .filter(one -> OF_WORDS.contains(one.keyword()))
        .limit(1)
        .forEach(
            one ->
                errors.add(
                    one.place(),
                    "a second grammar has no '"
                        + one.keyword()
                        + "': its one tape is the surface of the first, whose file is named before"
                        + " it"));
    for (String needed : List.of("tape", SymbolDeclarations.SURFACE, "rule", "lexicon", "start")) {
      if (errors.isEmpty() && all(first, needed).isEmpty()) {
        errors.add(whole, "a grammar needs a '" + needed + "' statement");
      }
    }
    errors.throwIfAny();
  }

  private RuleLevel level(
      List<Statement> statements, SymbolDeclarations names, CategoryReader categories) {
    TapeExpressionReader expressions = new TapeExpressionReader(names);
    all(statements, "expand").forEach(one -> errors.attempt(() -> expressions.declare(one.line())));
    RuleReader reader = new RuleReader(names, expressions, categories, ruleNames);
    List<TapeRule> rules = new ArrayList<>();
    all(statements, "rule").forEach(one -> errors.attempt(() -> rules.addAll(reader.read(one))));
    return new RuleLevel(
        names.tapes, names.alphabets(), names.unwritten, rules, names.boundary, categories.any());
  }

  private WordGrammar words(
      CategoryReader categories, Map<String, SourceLocation> lexicons, FeatureSpace space) {
    Map<String, SourceLocation> used = new LinkedHashMap<>();
    List<WordRule> rules = new ArrayList<>();
    List<WordCategory> starts = new ArrayList<>();
    all(first, "word")
        .forEach(one -> errors.attempt(() -> rules.addAll(categories.rules(one.line(), used))));
    for (Statement statement : all(first, "start")) {
      errors.attempt(
          () -> {
            Cursor cursor = statement.line();
            do {
              SourceLocation place = cursor.place();
              starts.add(categories.read(cursor, false));
              used.putIfAbsent(starts.get(starts.size() - 1).name(), place);
            } while (cursor.takeIf("|"));
            cursor.expectEnd();
          });
    }
    Set<String> made = new TreeSet<>(lexicons.keySet());
    rules.forEach(rule -> made.add(rule.mother().name()));
    if (errors.isEmpty()) {
      used.entrySet().stream()
          .filter(use -> !made.contains(use.getKey()))
          .forEach(
              use -> errors.add(use.getValue(), Choices.unknown("category", use.getKey(), made)));
      lexicons.entrySet().stream()
          .filter(lexicon -> !used.containsKey(lexicon.getKey()))
          .forEach(
              one ->
                  warnings.accept(
                      one.getValue().warning("no word rule has the category " + one.getKey())));
    }
    return new WordGrammar(rules, starts, space);
  }

  /** Reads {@code read A B as C}, where each of A and B is read as C. */
  private void respelling(Cursor cursor) {
    List<String> texts = new ArrayList<>();
    do {
      SourceLocation place = cursor.place();
      texts.add(SymbolDeclarations.text(cursor, "a text, or 'as',"));
      if (texts.contains("")) {
        throw place.error("an empty text cannot be read as another");
      }
    } while (!cursor.takeIf("as"));
    String meant =
        cursor.takeIf(SymbolDeclarations.NOTHING)
            ? ""
            : SymbolDeclarations.text(cursor, "a text, or -,");
    cursor.expectEnd();
    texts.forEach(text -> respellings.put(text, meant));
  }
}
