package org.morphwerk.allomorph.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.MorphKind;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.ExpressionReader;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads the categories of morphs, and the automata that say in which order they may stand. */
final class MetaDictionary {
  static final List<String> KEYWORDS = List.of("category", "sequence", "order", "fallback");

  /**
   * The feature whose values are the categories that may follow a morph: its continuation class.
   */
  static final String NEXT = "next";

  /** The labels from 1 to this are the parts of speech. */
  static final int LAST_STEM = Declarations.PARTS_OF_SPEECH.size();

  /** Among them, stands for the end of the word. */
  static final String END = "end";

  private static final List<String> KINDS =
      List.of("prefix", "derivational", "inflectional", "clitic", "linking");

  private final Map<String, MorphCategory> categories = new LinkedHashMap<>();
  private final Map<String, Automaton> sequences = new HashMap<>();

  private final Automaton order;
  private final Automaton fallback;

  MetaDictionary(List<Statement> statements, FeatureSpace space, ErrorCollector errors) {

    for (String pos : Declarations.PARTS_OF_SPEECH) {
      add(pos, MorphKind.ROOT, space);
    }
    for (Statement statement : statements) {
      if (statement.keyword().equals("category")) {
        errors.attempt(() -> readCategory(statement, space));
      }
    }
    ExpressionReader expressions = new ExpressionReader(this::atom);
    Map<String, Automaton> orders = new HashMap<>();
    for (Statement statement : statements) {
      if (KEYWORDS.contains(statement.keyword()) && !statement.keyword().equals("category")) {
        errors.attempt(() -> readOrder(statement, expressions, orders));
      }
    }
    order =
        orders.getOrDefault(
            "order", Automaton.anyOf(IntStream.rangeClosed(1, LAST_STEM).toArray()));
    fallback = orders.getOrDefault("fallback", Automaton.NOTHING);
  }

  /** Returns the feature {@link #NEXT} with its values, which the rules may use too. */
  static Map<String, List<String>> continuations(List<Statement> statements) {
    Set<String> names = new LinkedHashSet<>(Declarations.PARTS_OF_SPEECH);
    names.add(END);
    for (Statement statement : statements) {
      if (statement.keyword().equals("category") && statement.parts().size() > 1) {
        names.add(statement.parts().get(1).text());
      }
    }
    return Map.of(NEXT, List.copyOf(names));
  }

  private void add(String name, MorphKind kind, FeatureSpace space) {
    MorphCategory category =
        new MorphCategory(
            name, categories.size() + 1, kind, requireNonNull(space.of(NEXT, List.of(name))));
    categories.put(name, category);
    sequences.put(name, Automaton.string(category.label()));
  }

  private void readCategory(Statement statement, FeatureSpace space) {
    Cursor cursor = statement.line();
    SourceLocation place = cursor.place();
    String name = cursor.word("a name");
    if (categories.containsKey(name) || name.equals(END)) {
      throw place.error("the name '" + name + "' is taken already");
    }
    MorphKind kind = MorphKind.INFLECTIONAL;
    try {
      kind = MorphKind.valueOf(cursor.oneOf("kind", KINDS).toUpperCase(Locale.ROOT));
    } finally {
      // If the kind is faulty, the uses of the category are no further errors.
      add(name, kind, space);
    }
    cursor.expectEnd();
  }

  private void readOrder(
      Statement statement, ExpressionReader expressions, Map<String, Automaton> orders) {
    Cursor cursor = statement.line();
    if (statement.keyword().equals("sequence")) {
      String name = cursor.definition(sequences.keySet());
      sequences.put(name, Automaton.NOTHING);
      sequences.put(name, expressions.expression(cursor));
    } else {
      Automaton read = expressions.expression(cursor);
      Automaton earlier = orders.get(statement.keyword());
      orders.put(
          statement.keyword(),
          earlier == null
              ? read
              : expressions.build(cursor, algebra -> algebra.union(List.of(earlier, read))));
    }
    cursor.expectEnd();
  }

  private @Nullable Automaton atom(Cursor cursor) {
    return cursor.at(Statement.Type.WORD)
        ? sequences.get(cursor.oneOf("category", sequences.keySet()))
        : null;
  }

  List<MorphCategory> categories() {
    return List.copyOf(categories.values());
  }

  /** Takes the name of a category of affixes. */
  MorphCategory affixes(Cursor cursor) {
    if (Declarations.PARTS_OF_SPEECH.stream().anyMatch(cursor::at)) {
      throw cursor.place().error("a category of affixes is expected here; stems go in a word list");
    }
    return requireNonNull(categories.get(cursor.oneOf("category", categories.keySet())));
  }

  /** Tells whether any order has a place for a category. */
  boolean uses(MorphCategory category) {
    return Stream.of(order, fallback)
        .anyMatch(
            automaton ->
                IntStream.range(0, automaton.arcs())
                    .anyMatch(arc -> automaton.label(arc) == category.label()));
  }

  Automaton order() {
    return order;
  }

  Automaton fallback() {
    return fallback;
  }
}
