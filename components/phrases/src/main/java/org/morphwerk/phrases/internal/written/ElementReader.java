package org.morphwerk.phrases.internal.written;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Automaton;
import org.morphwerk.fst.ExpressionReader;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Numbering;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;
import org.morphwerk.support.text.NormalForm;

/** Reads the expressions of patterns, and the statements {@code class} and {@code let}. */
final class ElementReader {
  private static final Map<String, PatternElement.Role> ROLES =
      new TreeMap<>(
          Map.of(
              "head",
              PatternElement.Role.HEAD,
              "after",
              PatternElement.Role.AFTER,
              "before",
              PatternElement.Role.BEFORE));
  private static final Set<String> SECTIONS = Set.of("left", "right", "phrase", "cost");

  private final Declarations declarations;
  private final FeatureSet any;
  private final PatternElement.Structure none;
  private final Consumer<Diagnostic> warnings;
  private final ExpressionReader expressions = new ExpressionReader(this::atom);

  /** An element's label is its number plus one. */
  private final Numbering<PatternElement> elements = new Numbering<>();

  private final Map<String, PatternElement.Test> tests = new LinkedHashMap<>();
  private final Map<String, Automaton> pieces = new LinkedHashMap<>();

  ElementReader(Declarations declarations, Set<String> symbols, Consumer<Diagnostic> warnings) {
    this.declarations = declarations;
    this.warnings = warnings;
    any = declarations.space().any();
    none = new PatternElement.Structure(any, any);
    declarations
        .tags()
        .forEach(
            (text, tag) ->
                tests.put(
                    tag.alias(),
                    new PatternElement.Test(
                        PatternElement.Subject.TAG,
                        Set.of(text),
                        false,
                        tag.features().isAny() ? null : tag.features())));
    Stream.concat(Declarations.PARTS_OF_SPEECH.stream(), symbols.stream())
        .forEach(
            name ->
                tests.put(
                    name,
                    new PatternElement.Test(
                        PatternElement.Subject.CATEGORY, Set.of(name), false, null)));
  }

  PatternElement element(int label) {
    return elements.values().get(label - 1);
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>(tests.keySet());
    names.addAll(pieces.keySet());
    return names;
  }

  /** Reads {@code class NAME = words} or {@code let NAME = expression}. */
  void define(Statement statement) {
    Cursor cursor = statement.line();
    String name = cursor.definition(names());
    if (statement.keyword().equals("let")) {
      try {
        pieces.put(name, expressions.expression(cursor));
      } finally {
        // If the definition is faulty, its uses are no further errors.
        pieces.putIfAbsent(
            name, single(PatternElement.of(PatternElement.Role.PLAIN, List.of(), any)));
      }
    } else {
      Set<String> words = new HashSet<>();
      tests.put(
          name, new PatternElement.Test(PatternElement.Subject.WORD_OR_LEMMA, words, false, null));
      do {
        words.add(lower(cursor.text("a word")));
        cursor.takeIf(",");
      } while (!cursor.atEnd());
    }
    cursor.expectEnd();
  }

  private static String lower(String word) {
    return NormalForm.of(word, true).text();
  }

  /** Reads a pattern's expression, all of whose elements share some features with their phrase. */
  Automaton expression(Cursor cursor, FeatureSet agreed) {

    PatternElement shared =
        new PatternElement(
            PatternElement.Role.PLAIN,
            List.of(),
            any,
            none,
            none,
            new PatternElement.Structure(any, agreed),
            0);
    return changed(
        expressions.expression(cursor),
        cursor,
        element -> element.role().consumes() ? joined(element, shared, cursor.place()) : element);
  }

  private Automaton single(PatternElement element) {
    return Automaton.string(elements.of(element) + 1);
  }

  private Automaton changed(
      Automaton automaton, Cursor cursor, UnaryOperator<PatternElement> change) {
    return expressions.build(
        cursor,
        algebra -> automaton.relabel(label -> elements.of(change.apply(element(label))) + 1));
  }

  private @Nullable Automaton atom(Cursor cursor) {
    if (cursor.at("^") || cursor.at("$")) {
      return single(
          PatternElement.of(
              cursor.takeIf("^") || !cursor.takeIf("$")
                  ? PatternElement.Role.START
                  : PatternElement.Role.END,
              List.of(),
              any));
    }
    if (cursor.atWordBefore(":")) {
      SourceLocation place = cursor.place();
      PatternElement.Role role = requireNonNull(ROLES.get(cursor.oneOf("role", ROLES.keySet())));
      cursor.expect(":");
      Automaton item = cursor.atWordBefore(":") ? null : expressions.item(cursor);
      if (item == null) {
        throw cursor.unexpected("an element");
      }
      if (!role.consumes()) {
        checkContext(item, place);
      }
      return changed(
          item, cursor, element -> element.role().consumes() ? element.as(role) : element);
    }
    Automaton base;
    if (cursor.takeIf(".")) {
      base = single(PatternElement.of(PatternElement.Role.PLAIN, List.of(), any));
    } else if (cursor.at(Statement.Type.WORD) && pieces.keySet().stream().anyMatch(cursor::at)) {
      base = requireNonNull(pieces.get(cursor.word("a name")));
    } else if (atTest(cursor)) {
      base = single(PatternElement.of(PatternElement.Role.PLAIN, List.of(test(cursor)), any));
    } else {
      return null;
    }
    if (!cursor.at("(") || !cursor.touches()) {
      return base;
    }
    SourceLocation place = cursor.place();
    PatternElement more = details(cursor);
    return changed(base, cursor, element -> joined(element, more, place));
  }

  private void checkContext(Automaton context, SourceLocation place) {
    for (int arc = 0; arc < context.arcs(); arc++) {
      PatternElement element = element(context.label(arc));
      if (context.firstArc(context.target(arc)) < context.firstArc(context.target(arc) + 1)) {
        throw place.error("a context is one neighbour, and this is a row of several");
      }
      if (element.cost() != 0
          || Stream.of(element.left(), element.right(), element.phrase())
              .anyMatch(structure -> !structure.fixed().isAny() || !structure.taken().isAny())) {
        throw place.error(
            "a context is only tested, and can have neither feature structures nor a cost");
      }
    }
  }

  private static boolean atTest(Cursor cursor) {
    return cursor.at(Statement.Type.WORD)
        || cursor.at(Statement.Type.STRING)
        || cursor.at("<")
        || cursor.at("!");
  }

  private PatternElement.Test test(Cursor cursor) {
    boolean negated = cursor.takeIf("!");
    if (cursor.at(Statement.Type.STRING)) {
      return new PatternElement.Test(
          PatternElement.Subject.WORD, Set.of(lower(cursor.text("a word"))), negated, null);
    }
    if (cursor.takeIf("<")) {
      String lemma = lower(cursor.text("a lemma"));
      cursor.expect(">");
      return new PatternElement.Test(PatternElement.Subject.LEMMA, Set.of(lemma), negated, null);
    }
    SourceLocation place = cursor.place();
    String name = cursor.word("a symbol, a \"word\" or a <lemma>");
    PatternElement.Test test = tests.get(name);
    if (test == null && declarations.space().names().contains(name)) {
      throw place.error(
          "'"
              + name
              + "' is a feature: a condition gives its values, with no '!', in brackets that touch"
              + " their element, as in NOUN("
              + name
              + "="
              + declarations.space().values(name).get(0)
              + ")");
    }
    if (test == null) {
      throw place.error(
          pieces.containsKey(name)
              ? "'" + name + "' stands for an expression, which cannot be a condition; use a class"
              : Choices.unknown("symbol", name, names())
                  + " (no pattern, class or tag defines it)");
    }
    return new PatternElement.Test(test.subject(), test.values(), negated, test.meaning());
  }

  /** Reads {@code (conditions left … right … phrase … cost N)}. */
  private PatternElement details(Cursor cursor) {
    cursor.expect("(");
    List<PatternElement.Test> conditions = new ArrayList<>();
    FeatureSet filter = any;
    while (cursor.atWordBefore("=")
        || (atTest(cursor) && SECTIONS.stream().noneMatch(cursor::at))) {
      if (cursor.atWordBefore("=")) {
        filter = declarations.readItem(cursor, filter, warnings);
      } else {
        conditions.add(test(cursor));
      }
    }
    Map<String, PatternElement.Structure> structures = new HashMap<>();
    double cost = 0;
    while (!cursor.takeIf(")")) {
      String section = cursor.oneOf("part of an element", new TreeSet<>(SECTIONS));
      if (section.equals("cost")) {
        cost += cursor.signedNumber();
      } else {
        structures.put(section, structure(cursor, structures.getOrDefault(section, none)));
      }
    }

    return new PatternElement(
        PatternElement.Role.PLAIN,
        conditions,
        filter,
        structures.getOrDefault("left", none),
        structures.getOrDefault("right", none),
        structures.getOrDefault("phrase", none),
        cost);
  }

  private PatternElement.Structure structure(Cursor cursor, PatternElement.Structure before) {
    FeatureSet fixed = before.fixed();
    FeatureSet taken = before.taken();
    while (cursor.atWordOutside(SECTIONS)) {
      if (cursor.atWordBefore("=")) {
        fixed = declarations.readItem(cursor, fixed, warnings);
      } else {
        taken = feature(cursor).over(taken);
      }
    }
    return new PatternElement.Structure(fixed, taken);
  }

  /** Takes the name of a feature, and returns a set that states just that. */
  FeatureSet feature(Cursor cursor) {
    FeatureSet stated =
        declarations
            .space()
            .of(
                cursor.oneOf("feature", declarations.space().names()),
                List.of(FeatureSpace.ABSENT));
    return requireNonNull(stated);
  }

  private static PatternElement joined(
      PatternElement first, PatternElement second, SourceLocation place) {
    return new PatternElement(
        first.role(),
        Stream.concat(first.tests().stream(), second.tests().stream()).toList(),
        unified(first.filter(), second.filter(), place),
        joined(first.left(), second.left(), place),
        joined(first.right(), second.right(), place),
        joined(first.phrase(), second.phrase(), place),
        first.cost() + second.cost());
  }

  private static PatternElement.Structure joined(
      PatternElement.Structure first, PatternElement.Structure second, SourceLocation place) {
    return new PatternElement.Structure(
        unified(first.fixed(), second.fixed(), place), first.taken().over(second.taken()));
  }

  private static FeatureSet unified(FeatureSet first, FeatureSet second, SourceLocation place) {
    FeatureSet both = first.unify(second);
    if (both == null) {
      throw place.error("this contradicts what the name stands for: " + first.clashes(second));
    }
    return both;
  }
}
