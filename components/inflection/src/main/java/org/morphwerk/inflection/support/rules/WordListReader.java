package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.inflection.support.rules.WordLineParser.Entry;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.text.NormalForm;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/**
 * Reads words for a lexicon or a user dictionary. A line has a lemma, and then in any order its
 * part of speech, features, paradigms, irregular forms, {@code count:}, {@code morphs:} or {@code
 * like}.
 */
public final class WordListReader {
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

  /**
   * Of several parts of speech on a line, each is taken to be so much rarer than the one before.
   */
  private static final int RARER = 4;

  private final Rules rules;
  private final Function<String, List<Lexeme>> known;
  private final WordLineParser lines;
  private final Consumer<Diagnostic> warnings;
  private final Map<String, List<Lexeme>> byLemma = new HashMap<>();
  private final List<Lexeme> words = new ArrayList<>();

  /**
   * Starts a list.
   *
   * @param known the words that are there already, by lemma
   * @param usualCount for a word that has none
   */
  public WordListReader(
      Rules rules,
      Function<String, List<Lexeme>> known,
      double usualCount,
      Consumer<Diagnostic> warnings) {
    this.rules = rules;
    this.known = known;
    lines = new WordLineParser(rules, lemma -> !models(lemma).isEmpty(), usualCount, warnings);
    this.warnings = warnings;
  }

  /** Reads some files. A word's model may stand anywhere in them, unless it has a model itself. */
  public List<Lexeme> read(List<TextSource> sources) {
    ErrorCollector errors = new ErrorCollector();
    List<Entry> analogous = new ArrayList<>();
    sources.forEach(source -> read(source, analogous, errors));
    analogous.forEach(entry -> errors.attempt(() -> add(entry)));
    errors.throwIfAny();
    return words;
  }

  private void read(TextSource source, List<Entry> analogous, ErrorCollector errors) {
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
        SourceLocation place = row.place();
        errors.attempt(
            () -> {
              Entry entry = lines.entry(cells, place);
              if (entry.model == null) {
                add(entry);
              } else {
                analogous.add(entry);
              }
            });
      }
    }
  }

  /**
   * Returns a new lemma that inflects like a known one, once for each part of speech of that one.
   */
  public List<Lexeme> like(String lemma, String model) {
    Entry entry = lines.start(NormalForm.text(Spaces.strip(lemma)), SourceLocation.NOWHERE);
    entry.model = NormalForm.text(Spaces.strip(model));
    add(entry);
    return words;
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
