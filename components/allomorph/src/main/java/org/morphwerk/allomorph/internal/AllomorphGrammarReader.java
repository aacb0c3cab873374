package org.morphwerk.allomorph.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.inflection.support.rules.Rules;
import org.morphwerk.inflection.support.rules.RulesReader;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.text.SuffixEdit;

/** Reads an allomorph grammar: the rules, the meta-dictionary, and the affixes. */
final class AllomorphGrammarReader {
  private static final Set<String> OPTIONS =
      new TreeSet<>(List.of("after", "before", "gloss", "lemma", "weight"));

  private final Declarations declarations;
  private final MetaDictionary order;
  private final ErrorCollector errors;
  private final Consumer<Diagnostic> warnings;
  private final List<Allomorph.Spelt> affixes = new ArrayList<>();

  /** What a {@code morph} line says, to which each line of its block adds. */
  private record Options(
      FeatureSet after, FeatureSet before, String gloss, @Nullable String lemma, double score) {}

  private AllomorphGrammarReader(
      Declarations declarations,
      MetaDictionary order,
      ErrorCollector errors,
      Consumer<Diagnostic> warnings) {
    this.declarations = declarations;
    this.order = order;
    this.errors = errors;
    this.warnings = warnings;
  }

  static AllomorphGrammar read(
      List<Statement> statements, ErrorCollector errors, Consumer<Diagnostic> warnings) {
    List<String> keywords =
        Stream.concat(MetaDictionary.KEYWORDS.stream(), Stream.of("morph")).toList();
    Rules rules =
        RulesReader.read(
            statements, keywords, MetaDictionary.continuations(statements), errors, warnings);
    MetaDictionary order = new MetaDictionary(statements, rules.space(), errors);
    AllomorphGrammarReader reader =
        new AllomorphGrammarReader(rules.declarations(), order, errors, warnings);
    for (Statement statement : statements) {
      if (statement.keyword().equals("morph")) {
        errors.attempt(() -> reader.readMorph(statement));
      }
    }
    return AllomorphGrammar.of(
        rules, order.categories(), order.order(), order.fallback(), List.copyOf(reader.affixes));
  }

  /** Reads {@code morph CATEGORY "base" features options}, and a block of its allomorphs. */
  private void readMorph(Statement statement) {
    Cursor cursor = statement.arguments();
    SourceLocation place = cursor.place();
    MorphCategory category = order.affixes(cursor);
    String base = string(cursor, category);
    FeatureSet features = declarations.read(cursor, OPTIONS, warnings);
    if (features.values(Declarations.POS).size() > (category.isHead() ? 1 : 0)) {
      throw place.error(
          "only a derivational morph gives a part of speech, and only one; put what it follows"
              + " behind 'after'");
    }
    if (errors.isEmpty() && !order.uses(category)) {
      warnings.accept(
          place.warning(
              "no order has a place for " + category.name() + ", so no word has this morph"));
    }
    Options shared =
        options(cursor, new Options(declarations.space().any(), features, "", null, 0));
    if (statement.block().isEmpty()) {
      add(category, base, base, features, shared, place);
    }
    for (Statement line : statement.block()) {
      errors.attempt(
          () -> {
            line.refuseBlock();
            Cursor own = line.cursor();
            add(
                category,
                base,
                string(own, category),
                features,
                options(own, shared),
                line.place());
          });
    }
  }

  private static String string(Cursor cursor, MorphCategory category) {
    SourceLocation place = cursor.place();
    if (!cursor.at(Statement.Type.STRING)) {
      throw cursor.unexpected("a spelling in quotes");
    }
    String text = cursor.text("a spelling");
    if (text.isEmpty() && !category.isInflection()) {
      throw place.error("only an inflectional morph or a clitic may be empty");
    }
    return text;
  }

  private Options options(Cursor cursor, Options given) {
    FeatureSet after = given.after;
    FeatureSet before = given.before;
    String gloss = given.gloss;
    String lemma = given.lemma;
    double score = given.score;
    while (!cursor.atEnd()) {
      SourceLocation place = cursor.place();
      switch (cursor.oneOf("option", OPTIONS)) {
        case "after" -> after = unified(after, declarations.read(cursor, OPTIONS, warnings), place);
        case "before" ->
            before = unified(before, declarations.read(cursor, OPTIONS, warnings), place);
        case "gloss" -> gloss = cursor.text("a gloss");
        case "lemma" -> lemma = cursor.text("a spelling");
        default -> score += StrictMath.log(Math.max(cursor.number(), Double.MIN_NORMAL));
      }
    }
    return new Options(after, before, gloss, lemma, score);
  }

  private static FeatureSet unified(FeatureSet first, FeatureSet second, SourceLocation place) {
    FeatureSet both = first.unify(second);
    if (both == null) {
      throw place.error("this contradicts what is said of the morph: " + first.clashes(second));
    }
    return both;
  }

  private void add(
      MorphCategory category,
      String base,
      String text,
      FeatureSet features,
      Options options,
      SourceLocation place) {
    List<String> tags = options.gloss.isEmpty() ? List.of() : List.of(options.gloss);
    // An empty allomorph has no joints: the morphs on its two sides meet each other.
    affixes.add(
        new Allomorph.Spelt(
            text,
            new Allomorph(
                category,
                text.isEmpty() ? options.after : unified(options.after, category.asNext(), place),
                SuffixEdit.between(text, options.lemma == null ? text : options.lemma)
                    .forAnyEnding(),
                text.isEmpty()
                    ? List.of()
                    : List.of(
                        new MorphTemplate(
                            0,
                            -1,
                            List.of(),
                            category.kind(),
                            SuffixEdit.between(text, base).forAnyEnding(),
                            tags)),
                List.of(Ending.of("", List.of(), features, options.before, 0)),
                options.score)));
  }
}
