package org.morphwerk.inflection.support.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Morph;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.Choices;
import org.morphwerk.support.Limit;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.text.Spaces;

/** Reads a line of a word list. */
final class WordLineParser {
  private static final List<String> PROPERTIES =
      List.of(Lexeme.ONLY_FORM, "count", "morphs", "like");
  private static final Pattern LIKE = Pattern.compile("\\s+(?=(inflects\\s+)?like\\s)");
  private static final Pattern ITEM = Pattern.compile("(?:\\\\.|[^\\s\\\\\\u00A0])++");
  private static final Pattern VARIANT = Pattern.compile("(?:\\\\.|[^/\\\\])++");

  private final Rules rules;
  private final Predicate<String> isLemma;
  private final double usualCount;
  private final Consumer<Diagnostic> warnings;

  /** What a line says. */
  static final class Entry {
    final String lemma;
    final SourceLocation place;
    final Map<String, List<String>> irregular = new TreeMap<>();
    FeatureSet features;
    List<Morph> morphs = List.of();
    double count;
    @Nullable String model;

    Entry(String lemma, SourceLocation place, FeatureSet features, double count) {
      this.lemma = lemma;
      this.place = place;
      this.features = features;
      this.count = count;
    }
  }

  WordLineParser(
      Rules rules, Predicate<String> isLemma, double usualCount, Consumer<Diagnostic> warnings) {
    this.rules = rules;
    this.isLemma = isLemma;
    this.usualCount = usualCount;
    this.warnings = warnings;
  }

  Entry start(String lemma, SourceLocation place) {
    if (lemma.isEmpty()) {
      throw place.error("the lemma is missing");
    }
    if (lemma.length() > Limit.WORD_LENGTH.value()) {
      throw place.error(Limit.WORD_LENGTH.exceeded("the length of this lemma"));
    }
    return new Entry(lemma, place, rules.space().any(), usualCount);
  }

  Entry entry(List<String> given, SourceLocation place) {
    List<String> cells = given;
    if (cells.size() == 1) {
      String line = cells.get(0);
      boolean phrase =
          line.indexOf('\t') < 0
              && LIKE.matcher(line).find()
              && Collections.disjoint(Spaces.split(line), Declarations.PARTS_OF_SPEECH);
      cells =
          List.of(
              line.indexOf('\t') >= 0
                  ? line.split("\t", 2)
                  : phrase ? LIKE.split(line, 2) : line.split("[\\s\\u00A0]+", 2));
    }
    Entry entry = start(Spaces.strip(cells.get(0)), place);
    List<String> items = new ArrayList<>();
    for (Matcher item = ITEM.matcher(String.join(" ", cells.subList(1, cells.size())));
        item.find(); ) {
      items.add(item.group());
    }
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i);
      SourceLocation at = place.atColumn(place.excerpt().indexOf(item, entry.lemma.length()) + 1);
      if (item.equals("like") && i + 1 < items.size()) {
        entry.model = items.get(++i).replace("\\", "");
      } else if (!(item.equals("inflects") && items.contains("like"))) {
        item(entry, item, at, items.size() == 1);
      }
    }
    return entry;
  }

  private void item(Entry entry, String item, SourceLocation place, boolean alone) {
    int colon = item.indexOf(':');
    int sign = item.indexOf('=');
    if (colon > 0 && (sign < 0 || colon < sign)) {
      property(entry, item.substring(0, colon), item.substring(colon + 1), place);
      return;
    }
    Declarations declarations = rules.declarations();
    for (String part : item.split("\\|", -1)) {
      int split = part.indexOf('=');
      // A spreadsheet's user writes "noun", and a bare word that is no name of the grammar's is a
      // model.
      String upper = part.toUpperCase(Locale.ROOT);
      boolean named = split < 0 && declarations.bareNames().contains(part);
      String values =
          split < 0 && !named && Declarations.PARTS_OF_SPEECH.contains(upper)
              ? upper
              : part.substring(split + 1);
      if (alone
          && split < 0
          && !declarations.bareNames().contains(values)
          && isLemma.test(item)
          && !item.equals(upper)) {
        entry.model = item;
      } else if (!part.equals("_")) {
        entry.features =
            declarations.add(
                entry.features,
                split < 0 ? null : part.substring(0, split),
                List.of(values.split(",", -1)),
                place,
                warnings);
      }
    }
  }

  private void property(Entry entry, String name, String value, SourceLocation place) {
    if (value.isEmpty()) {
      throw place.error("a value is missing after '" + name + ":'");
    }
    if (value.length() > 3 * Limit.WORD_LENGTH.value()) {
      throw place.error(Limit.WORD_LENGTH.exceeded("the length of this word"));
    }
    switch (name) {
      case "like" -> entry.model = value.replace("\\", "");
      case "morphs" ->
          entry.morphs = StemMorphs.parse(value.replace("\\ ", " "), entry.lemma, place);
      case "count" -> {
        if (!value.matches("\\d{1,15}(\\.\\d+)?") || Double.parseDouble(value) == 0) {
          throw place.error("a count is a number above 0, not '" + value + "'");
        }
        entry.count = Double.parseDouble(value);
      }
      default -> {
        if (!name.equals(Lexeme.ONLY_FORM) && !rules.network().names().contains(name)) {
          throw place.error(
              Choices.unknown(
                  "form",
                  name,
                  Stream.concat(rules.network().names().stream(), PROPERTIES.stream()).toList()));
        }
        List<String> forms = VARIANT.matcher(value).results().map(MatchResult::group).toList();
        if (forms.isEmpty()
            || forms.stream().anyMatch(form -> MarkedForm.parse(form, 0).stemEnd() == 0)) {
          throw place.error(
              "a form needs a stem, as in ge<gang>en; a backslash makes < > or / a letter");
        }
        entry.irregular.computeIfAbsent(name, key -> new ArrayList<>()).addAll(forms);
      }
    }
  }
}
