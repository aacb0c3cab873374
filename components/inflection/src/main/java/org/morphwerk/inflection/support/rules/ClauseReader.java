package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Limit;
import org.morphwerk.support.notation.Cursor;
import org.morphwerk.support.notation.Statement;

/** Reads {@code pattern -> operations}, and the statement {@code map}. */
final class ClauseReader {
  private static final List<String> VERBS = List.of("add", "delete", "replace", "map", "keep");
  private static final List<String> SITES = List.of("prefix", "suffix", "infix");
  private static final Set<String> KEYWORDS =
      Set.of("with", "before", "after", "or", "prefix", "suffix", "infix");

  private final PatternReader patterns;
  private final Map<String, Map<String, String>> maps = new LinkedHashMap<>();

  ClauseReader(PatternReader patterns) {
    this.patterns = patterns;
  }

  Alphabet alphabet() {
    return patterns.alphabet();
  }

  /** Returns the names that a further stretch of a pattern cannot have. */
  static Set<String> takenNames(List<PatternPart> stretches) {
    Set<String> names = new HashSet<>(KEYWORDS);
    for (PatternPart stretch : stretches) {
      names.add(stretch.name());
    }
    return names;
  }

  /** Reads {@code map NAME = a>ä o>ö}. */
  void defineMap(Statement statement) {
    Cursor cursor = statement.line();
    Map<String, String> pairs = new LinkedHashMap<>();
    maps.put(cursor.definition(maps.keySet()), pairs);
    do {
      SourceLocation place = cursor.place();
      String from = cursor.text("a pair such as a>ä");
      cursor.expect(">");
      if (pairs.put(from, cursor.text("what '" + from + "' becomes")) != null) {
        throw place.error("'" + from + "' is mapped twice");
      }
      cursor.takeIf(",");
    } while (!cursor.atEnd());
  }

  Clause clause(Statement statement) {
    statement.refuseBlock();
    Cursor cursor = statement.cursor();
    WordPattern pattern = patterns.pattern(cursor);
    cursor.expect("->");
    List<List<Operation>> variants = new ArrayList<>();
    Map<Integer, List<String>> members = new HashMap<>();
    if (!cursor.takeIf("none")) {
      do {
        variants.add(operations(cursor, pattern.stretches(), members));

      } while (cursor.takeIf("or"));
    }
    cursor.expectEnd();
    return new Clause(statement.place(), statement.text(), pattern, List.copyOf(variants), members);
  }

  private List<Operation> operations(
      Cursor cursor, List<PatternPart> stretches, Map<Integer, List<String>> members) {
    List<Operation> operations = new ArrayList<>();
    List<SourceLocation> places = new ArrayList<>();
    Set<Integer> changed = new HashSet<>();
    do {
      SourceLocation place = cursor.place();
      String verb = cursor.oneOf("operation", VERBS);
      if (!verb.equals("keep")) {
        Operation operation =
            verb.equals("map") ? mapping(cursor, stretches) : edit(verb, cursor, stretches);
        int target =
            operation instanceof Operation.Mapping mapping
                ? mapping.anchor()
                : operation instanceof Operation.Edit edit && edit.site() == Operation.Site.AT
                    ? edit.anchor()
                    : -1;
        if (target >= 0 && !changed.add(target)) {
          throw place.error(
              "'"
                  + stretches.get(target).name()
                  + "' has been changed already, and can be only once");
        }
        operations.add(operation);
        places.add(place);
      }
      if (operations.size() > Limit.NESTING_DEPTH.value()) {
        throw place.error(Limit.NESTING_DEPTH.exceeded("the number of operations"));
      }
    } while (cursor.takeIf(",") && !cursor.at("or"));
    checkReversible(operations, places, stretches, members);
    return List.copyOf(operations);
  }

  /** A stretch that is removed must be written again, or have few enough values to try each. */
  private static void checkReversible(
      List<Operation> operations,
      List<SourceLocation> places,
      List<PatternPart> stretches,
      Map<Integer, List<String>> members) {
    Set<Integer> recoverable = new HashSet<>(Set.of(-1));
    for (int step = operations.size() - 1; step >= 0; step--) {
      if (operations.get(step) instanceof Operation.Edit edit) {
        for (Operation.Piece piece : edit.written()) {
          recoverable.add(piece.stretch());
        }
        for (Operation.Piece piece : edit.removed()) {
          if (recoverable.add(piece.stretch())) {
            PatternPart lost = stretches.get(piece.stretch());
            List<String> values = lost.members();
            if (values != null) {
              members.put(piece.stretch(), values);
            } else if (!isWritten(piece.stretch(), operations)) {
              throw places
                  .get(step)
                  .error(
                      "this cannot be undone, since '"
                          + lost.name()
                          + "' may have been any of too many strings; let it match a class");
            }
          }
        }
      }
    }
  }

  private static boolean isWritten(int stretch, List<Operation> operations) {
    return operations.stream()
        .anyMatch(
            operation ->
                operation instanceof Operation.Edit edit
                    && edit.written().stream().anyMatch(piece -> piece.stretch() == stretch));
  }

  private Operation mapping(Cursor cursor, List<PatternPart> stretches) {
    int anchor = stretch(cursor, stretches);
    cursor.expect("with");
    return new Operation.Mapping(
        anchor, requireNonNull(maps.get(cursor.oneOf("map", maps.keySet()))));
  }

  private static Operation edit(String verb, Cursor cursor, List<PatternPart> stretches) {
    boolean sited =
        verb.equals("add") || cursor.at("prefix") || cursor.at("suffix") || cursor.at("infix");
    if (!sited && !cursor.at(Statement.Type.WORD)) {
      throw cursor.unexpected("prefix, suffix, infix or the name of a part of the pattern");
    }
    String site = sited ? cursor.oneOf("position", SITES) : "";
    int anchor = sited ? -1 : stretch(cursor, stretches);
    List<Operation.Piece> first =
        sited ? pieces(cursor, stretches) : List.of(new Operation.Piece("", anchor));
    List<Operation.Piece> removed = verb.equals("add") ? List.of() : first;
    List<Operation.Piece> written = verb.equals("add") ? first : List.of();
    if (verb.equals("replace")) {
      cursor.expect("with");
      written = pieces(cursor, stretches);
    }
    if (!site.equals("infix")) {
      return new Operation.Edit(
          !sited
              ? Operation.Site.AT
              : site.equals("prefix") ? Operation.Site.PREFIX : Operation.Site.SUFFIX,
          anchor,
          removed,
          written);
    }
    boolean before = cursor.takeIf("before");
    if (!before && !cursor.takeIf("after")) {
      throw cursor.unexpected("'before' or 'after', with a named part of the pattern,");
    }
    return new Operation.Edit(
        before ? Operation.Site.BEFORE : Operation.Site.AFTER,
        stretch(cursor, stretches),
        removed,
        written);
  }

  private static List<Operation.Piece> pieces(Cursor cursor, List<PatternPart> stretches) {
    List<Operation.Piece> pieces = new ArrayList<>();
    while (cursor.at(Statement.Type.STRING) || cursor.atWordOutside(KEYWORDS)) {
      pieces.add(
          cursor.at(Statement.Type.STRING)
              ? new Operation.Piece(cursor.text("a string"), -1)
              : new Operation.Piece("", stretch(cursor, stretches)));
      if (pieces.size() > Limit.NESTING_DEPTH.value()) {
        throw cursor.place().error(Limit.NESTING_DEPTH.exceeded("the number of pieces"));
      }
    }
    if (pieces.isEmpty()) {
      throw cursor.unexpected("a string in quotes");
    }
    return List.copyOf(pieces);
  }

  private static int stretch(Cursor cursor, List<PatternPart> stretches) {
    SourceLocation place = cursor.place();
    String name = cursor.word("the name of a part of the pattern");
    for (int i = 0; i < stretches.size(); i++) {
      if (stretches.get(i).name().equals(name)) {
        return i;
      }
    }
    throw place.error(
        "the pattern has no part called '"
            + name
            + "'; name one with "
            + name
            + "=…, or put letters in quotes"
            + (VERBS.contains(name) ? "; operations are separated by commas" : ""));
  }
}
