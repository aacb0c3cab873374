package org.morphwerk.evaluation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.text.ConlluColumns;
import org.morphwerk.support.text.Letters;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/**
 * Words with their right readings: lines of a word, a tab and a reading, as {@code lookup} prints
 * them, or the words of a CoNLL-U treebank.
 *
 * @param treebank whether the words are tokens in their sentences, each with the reading lemma+UPOS
 */
public record ReadingsFile(String name, boolean treebank, List<Entry> words) {
  private static final Set<String> COLUMN_NAMES =
      Set.of("word", "form", "surface", "reading", "readings", "analysis", "weight");
  private static final int CONLLU_COLUMNS = 10;

  /**
   * A word, which may rightly have no reading.
   *
   * @param lemma a token's, or null if that is not given apart from the readings
   */
  public record Entry(
      String word,
      SourceLocation place,
      Set<String> readings,
      @Nullable String lemma,
      boolean startsSentence) {}

  public static ReadingsFile read(TextSource source) {
    ErrorCollector errors = new ErrorCollector();
    ReadingsFile file;
    // An analyser may tell apart what the normal form does not, so cells stay as they are.
    try (Table table = new Table(source, COLUMN_NAMES, UnaryOperator.identity())) {
      boolean treebank =
          table.sample().stream()
              .anyMatch(
                  row ->
                      row.place().excerpt().split("\t", -1).length >= CONLLU_COLUMNS - 1
                          && row.cells().get(0).equals("1"));
      file =
          new ReadingsFile(
              source.name(), treebank, treebank ? tokens(table, errors) : tests(table, errors));
    }
    errors.throwIfAny();
    if (file.words.isEmpty()) {
      throw SourceLocation.of(source.name()).error("there are no words in this file");
    }
    return file;
  }

  private static List<Entry> tests(Table table, ErrorCollector errors) {
    Map<String, Entry> words = new LinkedHashMap<>();
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      List<String> cells = row.cells().size() > 1 ? row.cells() : Spaces.split(row.cells().get(0));
      if (cells.size() < 2 || (row.cells().size() == 1 && cells.size() > 2)) {
        errors.add(
            row.place(),
            "a word, a tab and its reading are expected; a word that must have none gets +?");
        continue;
      }
      SourceLocation place = row.place();
      Entry entry =
          words.computeIfAbsent(
              cells.get(0), word -> new Entry(word, place, new LinkedHashSet<>(), null, false));
      // HFST repeats the word before the +?.
      if (!cells.get(1).endsWith("+?")) {
        entry.readings().add(cells.get(1));
      }
    }
    return List.copyOf(words.values());
  }

  /**
   * Takes the words that have a letter: analysers differ on punctuation, and it would pad the
   * figures.
   */
  private static List<Entry> tokens(Table table, ErrorCollector errors) {
    List<Entry> words = new ArrayList<>();
    boolean initial = true;
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      if (Spaces.strip(row.place().excerpt()).startsWith("#")) {
        continue;
      }
      SourceLocation place = row.place();
      List<String> cells = new ArrayList<>();
      errors.attempt(() -> cells.addAll(ConlluColumns.of(place)));
      if (cells.isEmpty()) {
        continue;
      }
      initial |= cells.get(0).equals("1");
      if (cells.get(0).matches("\\d+") && Letters.any(cells.get(1))) {
        words.add(
            new Entry(
                cells.get(1),
                row.place(),
                Set.of(cells.get(2) + "+" + cells.get(3)),
                cells.get(2),
                initial));
        initial = false;
      }
    }
    return words;
  }
}
