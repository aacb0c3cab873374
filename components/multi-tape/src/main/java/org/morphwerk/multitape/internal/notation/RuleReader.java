package org.morphwerk.multitape.internal.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.fst.Symbols;
import org.morphwerk.multitape.internal.grammar.TapeRule;
import org.morphwerk.multitape.internal.grammar.WordCategory;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads a two-level rule, and makes an instance of it for each expansion and each binding. */
final class RuleReader {
  private static final Set<String> CLAUSES = Set.of("lexical", SymbolDeclarations.SURFACE, "with");

  private final SymbolDeclarations names;
  private final TapeExpressionReader expressions;
  private final CategoryReader categories;
  private final Set<String> known;

  /** The two sides of a context, on the lexical tapes or on the surface. */
  private record Context(TapeExpressionReader.Row left, TapeExpressionReader.Row right) {}

  /** A rule with one choice of each expansion. Each list ends with the surface. */
  private record Draft(
      List<List<TapeExpressionReader.Term>> centre,
      List<List<TapeExpressionReader.Term>> left,
      List<List<TapeExpressionReader.Term>> right) {}

  /**
   * Prepares to read.
   *
   * @param known the names of the rules so far, to which it adds
   */
  RuleReader(
      SymbolDeclarations names,
      TapeExpressionReader expressions,
      CategoryReader categories,
      Set<String> known) {
    this.names = names;
    this.expressions = expressions;
    this.categories = categories;
    this.known = known;
  }

  List<TapeRule> read(Statement statement) {
    Cursor cursor = statement.line();
    SourceLocation place = cursor.place();
    String name = cursor.word("the rule's name");
    cursor.expect(":");
    if (!known.add(name)) {
      throw place.error("there is a rule '" + name + "' already");
    }
    List<TapeExpressionReader.Row> centres = expressions.lexical(cursor);
    boolean obligatory = cursor.takeIf("<");
    if (!cursor.takeIf("=") || !cursor.takeIf(">")) {
      throw cursor.unexpected("'=>' or '<=>'");
    }
    List<TapeExpressionReader.Term> surface = expressions.terms(cursor);
    int width = names.tapes.size();
    List<Context> lexical = contexts(cursor, "lexical", width, expressions::lexical);
    List<Context> surfaces =
        contexts(
            cursor,
            SymbolDeclarations.SURFACE,
            1,
            one -> List.of(new TapeExpressionReader.Row(List.of(expressions.terms(one)))));
    List<List<FeatureSet>> choices = features(cursor);
    checkInstances(
        (double) centres.size() * lexical.size() * surfaces.size() * choices.size(), place);
    List<TapeRule> rules = new ArrayList<>();
    for (TapeExpressionReader.Row centre : centres) {
      if (surface.isEmpty() && centre.equals(TapeExpressionReader.Row.empty(width))) {
        throw place.error("this rule reads nothing and writes nothing");
      }
      for (Context above : lexical) {
        for (Context below : surfaces) {
          Draft draft =
              new Draft(
                  join(centre.tapes(), List.of(surface)),
                  join(above.left.tapes(), below.left.tapes()),
                  join(above.right.tapes(), below.right.tapes()));
          for (Map<String, Integer> binding : bindings(draft, rules.size(), place)) {
            for (List<FeatureSet> features : choices) {
              rules.add(
                  new TapeRule(
                      name,
                      obligatory,
                      resolve(
                          draft.centre,
                          (term, tape) -> symbols(term, tape, binding).nextSetBit(0),
                          false),
                      resolve(draft.left, (term, tape) -> symbols(term, tape, binding), true),
                      resolve(draft.right, (term, tape) -> symbols(term, tape, binding), false),
                      features));
            }
          }
        }
      }
    }
    return rules;
  }

  private static void checkInstances(double count, SourceLocation place) {
    if (count > Limit.SUBRULES.value()) {
      throw place.error(Limit.SUBRULES.exceeded("the number of this rule's instances"));
    }
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Context> contexts(
      Cursor cursor,
      String keyword,
      int width,
      Function<Cursor, List<TapeExpressionReader.Row>> side) {
    cursor.takeIf(",");
    if (!cursor.takeIf(keyword)) {
      return List.of(
          new Context(
              TapeExpressionReader.Row.empty(width), TapeExpressionReader.Row.empty(width)));
    }
    List<Context> contexts = new ArrayList<>();
    do {
      List<TapeExpressionReader.Row> lefts = side.apply(cursor);
      cursor.expect("_");
      for (TapeExpressionReader.Row right : side.apply(cursor)) {
        checkInstances(contexts.size() + lefts.size(), cursor.place());
        lefts.forEach(left -> contexts.add(new Context(left, right)));
      }
    } while (cursor.takeIf("|"));
    return contexts;
  }

  /** Returns the features of each tape, once for each binding of their variables. */
  private List<List<FeatureSet>> features(Cursor cursor) {
    List<WordCategory> features =
        new ArrayList<>(
            Collections.nCopies(
                names.tapes.size(), new WordCategory("", categories.any(), Map.of())));
    cursor.takeIf(",");
    SourceLocation place = cursor.place();
    if (cursor.takeIf("with")) {
      if (!names.hasBoundaries) {
        throw place.error("a second grammar sees no morphemes, and so no features");
      }
      do {
        WordCategory category = categories.read(cursor, true);
        if (!names.tapes.contains(category.name())) {
          throw place.error(Choices.unknown("tape", category.name(), names.tapes));
        }
        features.set(names.tapes.indexOf(category.name()), category);
        cursor.takeIf(",");
      } while (cursor.atWordOutside(CLAUSES));
    }
    if (!cursor.atEnd()) {
      throw cursor.unexpected("'lexical', 'surface' or 'with', once each and in that order,");
    }
    return categories.bind(features, place);
  }

  /** Binds the variables of the centre, and those that stand twice. Any other is as its set. */
  private List<Map<String, Integer>> bindings(Draft draft, int made, SourceLocation place) {
    Map<String, BitSet> ranges = new TreeMap<>();
    Set<String> bound = new TreeSet<>();
    for (List<List<TapeExpressionReader.Term>> part :
        List.of(draft.centre, draft.left, draft.right)) {
      for (int tape = 0; tape < part.size(); tape++) {
        for (TapeExpressionReader.Term term : part.get(tape)) {
          BitSet members = symbols(term, tape, Map.of());
          if (isVariable(term)) {
            if (ranges.containsKey(term.text())) {
              bound.add(term.text());
            }
            ranges.computeIfAbsent(term.text(), key -> members).and(members);
          }
        }
      }
    }
    checkCentre(draft, bound);
    List<Map<String, Integer>> bindings = List.of(Map.of());
    for (String variable : bound) {
      BitSet range = requireNonNull(ranges.get(variable));
      checkInstances(made + (double) bindings.size() * range.cardinality(), place);
      List<Map<String, Integer>> longer = new ArrayList<>();
      for (Map<String, Integer> binding : bindings) {
        range.stream()
            .forEach(
                symbol -> {
                  longer.add(new HashMap<>(binding));
                  longer.get(longer.size() - 1).put(variable, symbol);
                });
      }
      bindings = longer;
    }
    return bindings;
  }

  /** Adds the variables of the centre, and refuses what is no single symbol there. */
  private void checkCentre(Draft draft, Set<String> variables) {
    for (TapeExpressionReader.Term term : draft.centre.stream().flatMap(List::stream).toList()) {
      if (isVariable(term)) {
        variables.add(term.text());
      } else if (term.type() == Statement.Type.WORD && names.sets.containsKey(term.text())) {
        throw term.place()
            .error(
                "a centre takes a variable, not a set; declare 'variable X in "
                    + term.text()
                    + "'");
      } else if (term.type() == Statement.Type.SIGN && !term.text().equals("+")) {
        throw term.place().error("'" + term.text() + "' can only stand in a context");
      }
    }
  }

  private boolean isVariable(TapeExpressionReader.Term term) {
    return term.type() == Statement.Type.WORD && names.variables.containsKey(term.text());
  }

  private static <T> List<List<T>> resolve(
      List<List<TapeExpressionReader.Term>> tapes,
      BiFunction<TapeExpressionReader.Term, Integer, T> meaning,
      boolean reversed) {
    List<List<T>> resolved = new ArrayList<>();
    for (List<TapeExpressionReader.Term> terms : tapes) {
      List<T> tape = new ArrayList<>();
      terms.forEach(
          term -> tape.add(reversed ? 0 : tape.size(), meaning.apply(term, resolved.size())));
      resolved.add(tape);
    }
    return resolved;
  }

  /** Returns the symbols of a tape that a term stands for. */
  private BitSet symbols(TapeExpressionReader.Term term, int tape, Map<String, Integer> binding) {
    BitSet possible = (BitSet) names.alphabet(tape).clone();
    possible.set(names.boundary, tape < names.tapes.size() && names.hasBoundaries);
    String text = term.text();
    BitSet meant = new BitSet();
    if (term.type() == Statement.Type.SIGN) {
      possible.set(Symbols.EDGE, text.equals("^") || text.equals("$"));
      meant.or(text.equals(".") ? possible : meant);
      meant.set(text.equals("+") ? names.boundary : Symbols.EDGE);
    } else if (isVariable(term) && binding.containsKey(text)) {
      meant.set(binding.get(text));
    } else if (isVariable(term)
        || (term.type() == Statement.Type.WORD && names.sets.containsKey(text))) {
      meant.or(requireNonNull((isVariable(term) ? names.variables : names.sets).get(text)));
      if (!meant.intersects(possible)) {
        throw term.place()
            .error("no member of '" + text + "' is in the alphabet of " + names.title(tape));
      }
    } else if (names.symbols.find(text) >= 0) {
      meant.set(names.symbols.find(text));
    }
    meant.and(possible);
    if (meant.isEmpty()) {
      throw term.place().error(names.unknown(text, names.title(tape)));
    }
    return meant;
  }
}
