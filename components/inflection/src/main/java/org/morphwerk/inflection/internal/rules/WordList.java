package org.morphwerk.inflection.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Morph;
import org.morphwerk.core.internal.Choices;
import org.morphwerk.core.internal.Errors;
import org.morphwerk.core.internal.Limit;
import org.morphwerk.core.internal.Place;
import org.morphwerk.core.internal.features.Declarations;
import org.morphwerk.core.internal.features.FeatureSet;
import org.morphwerk.core.internal.text.NormalForm;
import org.morphwerk.core.internal.text.Spaces;
import org.morphwerk.core.internal.text.Table;
import org.morphwerk.core.internal.text.TextSource;

/**
 * Reads words for a lexicon or a user dictionary. A line has a lemma, and then in any order its
 * part of speech, features, paradigms, irregular forms, {@code count:}, {@code morphs:} or {@code
 * like}.
 */
public final class WordList {
  private static final Set<String> COLUMN_NAMES =
      Set.of(
          "lemma",
          "word",
          "pos",
          "upos",
          "part",
          "features",
          "feats",
          "properties",
          "forms",
          "like",
          "inflects",
          "model");
  private static final List<String> PROPERTIES =
      List.of(Lexeme.ONLY_FORM, "count", "morphs", "like");
  private static final Pattern LIKE = Pattern.compile("\\s+(?=(inflects\\s+)?like\\s)");
  private static final Pattern ITEM = Pattern.compile("(?:\\\\.|[^\\s\\\\\\u00A0])++");
  private static final Pattern VARIANT = Pattern.compile("(?:\\\\.|[^/\\\\])++");

  /**
   * Of several parts of speech on a line, each is taken to be so much rarer than the one before.
   */
  private static final int RARER = 4;

  private final Rules rules;
  private final Function<String, List<Lexeme>> known;
  private final double usualCount;
  private final Consumer<Diagnostic> warnings;
  private final Map<String, List<Lexeme>> byLemma = new HashMap<>();
  private final List<Lexeme> words = new ArrayList<>();

  /** What a line says. */
  private static final class Entry {
    private final String lemma;
    private final Place place;
    private final Map<String, List<String>> irregular = new TreeMap<>();
    private FeatureSet features;
    private List<Morph> morphs = List.of();
    private double count;
    private @Nullable String model;

    Entry(String lemma, Place place, FeatureSet features, double count) {
      this.lemma = lemma;
      this.place = place;
      this.features = features;
      this.count = count;
    }
  }

  /**
   * Starts a list.
   *
   * @param known the words that are there already, by lemma
   * @param usualCount for a word that has none
   */
  public WordList(
      Rules rules,
      Function<String, List<Lexeme>> known,
      double usualCount,
      Consumer<Diagnostic> warnings) {
    this.rules = rules;
    this.known = known;
    this.usualCount = usualCount;
    this.warnings = warnings;
  }

  public List<Lexeme> words() {
    return words;
  }

  /** Reads some files. A word's model may stand anywhere in them, unless it has a model itself. */
  public void read(List<TextSource> sources, Errors errors) {
    List<Entry> analogous = new ArrayList<>();
    sources.forEach(source -> read(source, analogous, errors));
    analogous.forEach(entry -> errors.attempt(() -> add(entry)));
  }

  private void read(TextSource source, List<Entry> analogous, Errors errors) {
    try (Table table = new Table(source, COLUMN_NAMES)) {
      int lemmaColumn = Math.max(0, table.column(Set.of("lemma", "word")));
      int noteColumn = table.column(Set.of("note", "notes", "comment", "comments"));
      int modelColumn = table.column(Set.of("like", "inflects", "model"));
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
          String cell = row.cells().get(i);
          if (i != noteColumn || i == lemmaColumn) {
            cells.add(
                i == lemmaColumn ? 0 : cells.size(),
                i == modelColumn && !cell.isEmpty()
                    ? "like " + cell.replaceFirst("^like[ :]", "")
                    : cell);
          }
        }
        if (row.cells().size() <= lemmaColumn) {
          errors.add(row.place(), "the lemma is missing");
          continue;
        }
        Place place = row.place();
        errors.attempt(
            () -> {
              Entry entry = entry(cells, place);
              if (entry.model == null) {
                add(entry);
              } else {
                analogous.add(entry);
              }
            });
      }
    }
  }

  /** Adds a word that inflects like another. */
  public void addLike(String lemma, String model) {
    Entry entry = start(NormalForm.text(Spaces.strip(lemma)), Place.NOWHERE);
    entry.model = NormalForm.text(Spaces.strip(model));
    add(entry);
  }

  private Entry start(String lemma, Place place) {
    if (lemma.isEmpty()) {
      throw place.error("the lemma is missing");
    }
    if (lemma.length() > Limit.WORD_LENGTH.value()) {
      throw place.error(Limit.WORD_LENGTH.exceeded("the length of this lemma"));
    }
    return new Entry(lemma, place, rules.space().any(), usualCount);
  }

  private Entry entry(List<String> given, Place place) {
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
      Place at = place.atColumn(place.excerpt().indexOf(item, entry.lemma.length()) + 1);
      if (item.equals("like") && i + 1 < items.size()) {
        entry.model = items.get(++i).replace("\\", "");
      } else if (!(item.equals("inflects") && items.contains("like"))) {
        item(entry, item, at, items.size() == 1);
      }
    }
    return entry;
  }

  private void item(Entry entry, String item, Place place, boolean alone) {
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
          && !models(item).isEmpty()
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

  private void property(Entry entry, String name, String value, Place place) {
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
            || forms.stream().anyMatch(form -> Spelling.parse(form, 0).stemEnd() == 0)) {
          throw place.error(
              "a form needs a stem, as in ge<gang>en; a backslash makes < > or / a letter");
        }
        entry.irregular.computeIfAbsent(name, key -> new ArrayList<>()).addAll(forms);
      }
    }
  }

  private List<Lexeme> models(String lemma) {
    List<Lexeme> own = byLemma.get(lemma);
    return own != null ? own : known.apply(lemma);
  }

  private void add(Entry entry) {
    List<Lexeme> made = entry.model == null ? plain(entry) : analogous(entry, entry.model);
    for (String name : entry.irregular.keySet()) {
      if (!name.equals(Lexeme.ONLY_FORM)
          && made.stream().noneMatch(word -> rules.network().reaches(word.features(), name))) {
        warnings.accept(
            entry.place.warning(
                "a word with these features has no form '"
                    + name
                    + "', so what is given for it is not used"));
      }
    }
    for (Lexeme word : made) {
      if (rules.network().inflect(word).isEmpty()) {
        warnings.accept(
            entry.place.warning(
                "the rules give the " + word.pos() + " '" + word.lemma() + "' no form at all"));
      }
    }
    words.addAll(made);
    byLemma.computeIfAbsent(entry.lemma, key -> new ArrayList<>(1)).addAll(made);
  }

  private List<Lexeme> plain(Entry entry) {
    List<String> classes = new ArrayList<>(entry.features.values(Declarations.POS));
    if (classes.isEmpty()) {
      throw entry.place.error(
          "'"
              + entry.lemma
              + "' needs a part of speech, such as NOUN, or 'like' and a word that it inflects"
              + " like");
    }
    classes.sort(Comparator.comparingInt(pos -> entry.place.excerpt().lastIndexOf(pos)));
    List<Lexeme> made = new ArrayList<>(1);
    double count = entry.count;
    for (String pos : classes) {
      FeatureSet features =
          requireNonNull(entry.features.unify(rules.declarations().partOfSpeech(pos)));
      made.add(
          new Lexeme(
              entry.lemma,
              pos,
              rules.declarations().ofWord(features),
              Map.copyOf(entry.irregular),
              entry.morphs,
              count));
      count /= RARER;
    }
    return made;
  }

  private List<Lexeme> analogous(Entry entry, String model) {
    List<Lexeme> made = new ArrayList<>();
    List<Lexeme> models = models(model);
    double commonest = models.stream().mapToDouble(Lexeme::count).max().orElse(1);
    for (Lexeme like : models) {
      FeatureSet features = like.features().unify(entry.features);
      if (features != null) {
        Lexeme word = Analogy.of(entry.lemma, like, entry.place);
        Map<String, List<String>> irregular = new TreeMap<>(word.irregular());
        irregular.putAll(entry.irregular);
        made.add(
            new Lexeme(
                entry.lemma,
                word.pos(),
                features,
                irregular,
                entry.morphs,
                entry.count * like.count() / commonest));
      }
    }
    if (made.isEmpty()) {
      throw entry.place.error(
          models.isEmpty()
              ? "the lexicon has no lemma '" + model + "' for '" + entry.lemma + "' to inflect like"
              : "'"
                  + model
                  + "' does not fit: its "
                  + models.get(0).features().clashes(entry.features));
    }
    return made;
  }
}
