package org.morphwerk.multitape.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.multitape.internal.grammar.WordCategory;
import org.morphwerk.multitape.internal.grammar.WordRule;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.notation.Cursor;

/** Reads categories such as {@code stem(X=-1 Measure=?M)}, and the rules that are made of them. */
final class CategoryReader {
  private final Declarations declared;

  CategoryReader(Declarations declared) {
    this.declared = declared;
  }

  static InputException asError(Diagnostic warning) {
    return new SourceLocation(warning.source(), warning.line(), warning.column(), warning.excerpt())
        .error(warning.message().replaceFirst(".*?: ", ""));
  }

  FeatureSet any() {
    return declared.space().any();
  }

  /** Reads features as far as a keyword. One that is left out would let wrong words through. */
  FeatureSet features(Cursor cursor, FeatureSet before, Set<String> keywords) {
    FeatureSet all = before;
    while (!cursor.atVariable() && (cursor.atWordBefore("=") || cursor.atWordOutside(keywords))) {
      all =
          declared.readItem(
              cursor,
              all,
              warning -> {
                throw asError(warning);
              });
    }
    return all;
  }

  WordCategory read(Cursor cursor, boolean takesVariables) {
    String name = cursor.word("a name");
    FeatureSet features = any();
    Map<String, String> variables = new TreeMap<>();
    if (cursor.takeIf("(")) {
      features = features(cursor, features, Set.of());
      while (cursor.atVariable()) {
        SourceLocation place = cursor.place();
        String feature = cursor.oneOf("feature", declared.space().names());
        cursor.expect("=");
        cursor.expect("?");
        String variable = cursor.word("a variable");
        if (!takesVariables || variables.containsValue(variable)) {
          throw place.error("a variable links two categories of a rule, and stands once in each");
        }
        variables.put(feature, variable);
        features = features(cursor, features, Set.of());
      }
      cursor.expect(")");
    }
    return new WordCategory(name, features, variables);
  }

  /**
   * Reads {@code name: mother -> daughters}, and returns a rule for each choice of those that a
   * question mark makes optional.
   *
   * @param used gets the place of each daughter's name
   */
  List<WordRule> rules(Cursor cursor, Map<String, SourceLocation> used) {
    String name = cursor.word("the rule's name");
    cursor.expect(":");
    WordCategory mother = read(cursor, true);
    cursor.expect("->");
    List<List<WordCategory>> choices = List.of(List.of());
    do {
      SourceLocation place = cursor.place();
      WordCategory daughter = read(cursor, true);
      used.putIfAbsent(daughter.name(), place);
      List<List<WordCategory>> longer = new ArrayList<>(cursor.takeIf("?") ? choices : List.of());
      choices.forEach(
          choice -> longer.add(Stream.concat(choice.stream(), Stream.of(daughter)).toList()));
      if (longer.size() > Limit.SUBRULES.value()) {
        throw place.error(Limit.SUBRULES.exceeded("the number of this rule's choices"));
      }
      choices = longer;
      cursor.takeIf(",");
    } while (!cursor.atEnd());
    return choices.stream()
        .filter(one -> !one.isEmpty())
        .map(one -> new WordRule(name, mother, one))
        .toList();
  }

  /** Returns the features of some categories for each way to give their variables a value. */
  List<List<FeatureSet>> bind(List<WordCategory> linked, SourceLocation place) {
    List<List<FeatureSet>> choices = List.of(linked.stream().map(WordCategory::features).toList());
    Map<String, String> featureOf = new TreeMap<>();
    linked.forEach(one -> one.variables().forEach((feature, name) -> featureOf.put(name, feature)));
    for (Map.Entry<String, String> variable : featureOf.entrySet()) {
      List<List<FeatureSet>> bound = new ArrayList<>();
      for (List<FeatureSet> choice : choices) {
        for (String value : declared.space().values(variable.getValue())) {
          bind(linked, choice, variable.getKey(), value).ifPresent(bound::add);
        }
      }
      if (bound.size() > Limit.SUBRULES.value()) {
        throw place.error(Limit.SUBRULES.exceeded("the number of this rule's instances"));
      }
      choices = bound;
    }
    return choices;
  }

  private Optional<List<FeatureSet>> bind(
      List<WordCategory> linked, List<FeatureSet> before, String variable, String value) {
    List<FeatureSet> after = new ArrayList<>(before);
    for (int i = 0; i < after.size(); i++) {
      for (Map.Entry<String, String> use : linked.get(i).variables().entrySet()) {
        if (use.getValue().equals(variable)) {
          FeatureSet given = declared.space().of(use.getKey(), List.of(value));
          FeatureSet both = given == null ? null : after.get(i).unify(given);
          if (both == null) {
            return Optional.empty();
          }
          after.set(i, both);
        }
      }
    }
    return Optional.of(after);
  }
}
