package org.morphwerk.support.segmentations;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Segmentation;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.Limit;
import org.morphwerk.support.text.ParsedSource;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/**
 * The words of a gold standard or of a system's output, each with its segmentations.
 *
 * <p>A line is a word, a tab and its morphs, with alternatives separated by commas (Morpho
 * Challenge 2005). In the 2010 files a morph is {@code surface:label}, {@code ~} is an empty one
 * and {@code \:} a colon. A system's output may also leave out the word, as Morfessor does.
 *
 * <p>In SIGMORPHON's files {@code @@} starts each further morph, and a third column is the word's
 * category. There and in the label files of 2010 the morphs need not spell the word.
 *
 * @param words in the order of the file
 */
public record SegmentationFile(String name, Map<String, Entry> words) implements ParsedSource {
  private static final Set<String> MORPH_COLUMNS =
      Set.of(
          "segmentation",
          "segmentations",
          "segments",
          "morphs",
          "morphemes",
          "analysis",
          "gold",
          "prediction",
          "predicted");
  private static final Set<String> WORD_COLUMNS = Set.of("word", "words", "form", "token");
  private static final Set<String> COLUMN_NAMES =
      Stream.concat(WORD_COLUMNS.stream(), MORPH_COLUMNS.stream())
          .collect(Collectors.toUnmodifiableSet());

  /** How the lines of {@code segment --best} end, which are a word's alternatives. */
  private static final Pattern RANKED = Pattern.compile("\\t[01]\\.\\d{4}$");

  /** A word, where it stands, and its segmentations: in a system's output, best first. */
  public record Entry(
      String word, SourceLocation place, List<Segmentation> alternatives, String category) {}

  /** Reads a gold standard. If {@code cuts} are needed, the morphs must spell the words. */
  public static SegmentationFile readGold(TextSource source, boolean cuts) {
    SegmentationFile gold = read(source, true, cuts);
    if (gold.words.isEmpty()) {
      throw SourceLocation.of(source.name()).error("the gold standard has no words");
    }
    return gold;
  }

  /** Reads gold words to train on. */
  public static List<Entry> readExamples(Source source, Consumer<Diagnostic> listener) {
    if (source instanceof SegmentationFile parsed) {
      return List.copyOf(parsed.words.values());
    }
    SegmentationFile gold = readGold(TextSource.of(source, listener), false);
    List<Entry> entries = List.copyOf(gold.words.values());
    // A file of names may rightly have no cuts, but then it spells them.
    if (isUncut(entries) && gold.isCanonical()) {
      throw entries
          .get(0)
          .place()
          .error(
              "no gold word is cut; each line needs a word, a tab, and its morphs with spaces"
                  + " between them. A plain list goes with --words");
    }
    return entries;
  }

  public static SegmentationFile readPredictions(TextSource source, boolean cuts) {
    return read(source, false, cuts);
  }

  /** Returns a file with some entries, of which there must be one. */
  public static SegmentationFile of(List<Entry> entries) {
    Map<String, Entry> words = new LinkedHashMap<>();
    entries.forEach(entry -> words.put(entry.word, entry));
    return new SegmentationFile(entries.get(0).place.source(), words);
  }

  @Override
  public String text() {
    return words.values().stream()
        .map(
            entry ->
                entry.alternatives.stream()
                    .map(Segmentation::toString)
                    .collect(Collectors.joining(", ", entry.word + "\t", "\n")))
        .collect(Collectors.joining());
  }

  /** Tells whether the morphs are lexical forms or labels. A few typing errors do not count. */
  public boolean isCanonical() {
    long unspelt =
        words.values().stream()
            .filter(
                entry -> {
                  String letters = Segmentation.of(Spaces.split(entry.word())).word();
                  return entry.alternatives().stream().noneMatch(one -> one.word().equals(letters));
                })
            .count();
    return unspelt * 100 > words.size();
  }

  private static SegmentationFile read(TextSource source, boolean gold, boolean cuts) {
    Map<String, Entry> words = new LinkedHashMap<>();
    ErrorCollector errors = new ErrorCollector();
    try (Table table = new Table(source, COLUMN_NAMES)) {
      // A table may have the gold and a prediction side by side, and its word in any column.
      int word = Math.max(0, table.column(WORD_COLUMNS));
      int own = table.column(gold ? Set.of("gold") : Set.of("prediction", "predicted"));
      int named = own < 0 && word > 0 ? table.column(MORPH_COLUMNS) : own;
      UnaryOperator<Table.Row> chosen =
          row ->
              named < 0 || named == word
                  ? row
                  : new Table.Row(List.of(cell(row, word), cell(row, named)), row.place());
      boolean marked =
          table.sample().stream().anyMatch(row -> row.place().excerpt().contains(" @@"));
      UnaryOperator<Table.Row> unmarked =
          row -> marked ? withoutMarks(chosen.apply(row)) : chosen.apply(row);
      UnaryOperator<Table.Row> plain = withSpaces(unmarked, table, source);
      List<Table.Row> sample = table.sample().stream().map(plain).toList();
      boolean bare =
          !gold
              && most(
                  sample, row -> row.cells().size() == 1 && !row.place().excerpt().contains("\t"))
              && !most(sample, row -> AnalysisParser.spelt(cells(row)) != null);
      if (cuts
          && sample.size() > 10
          && !bare
          && most(sample, row -> AnalysisParser.spelt(cells(row)) == null)) {
        Table.Row first =
            sample.stream()
                .filter(row -> AnalysisParser.spelt(cells(row)) == null)
                .findFirst()
                .orElseThrow();
        throw first
            .place()
            .error(
                "on most lines the morphs do not spell the word; each line needs a word, a tab, and"
                    + " its pieces as they are written for 'boundary' and 'bpr'; the other metrics"
                    + " take labels or base forms, and 'chunks' takes CoNLL columns");
      }
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        checkLengths(row);
        Table.Row read = plain.apply(row);
        String morphs = read.cells().get(0).replace(" + ", " ").replace("@@ ", " ");
        List<String> cells = bare ? List.of(morphs.replace(" ", ""), morphs) : cells(read);
        List<Segmentation> alternatives =
            cuts ? AnalysisParser.spelt(cells) : AnalysisParser.unspelt(cells, marked);
        if (alternatives == null) {
          AnalysisParser.reportMisspelt(row.place(), cells, errors);
        } else {
          String category = marked && named < 0 && row.cells().size() > 2 ? row.cells().get(2) : "";
          add(
              words,
              new Entry(cells.get(0), row.place(), alternatives, category),
              gold,
              source,
              errors);
        }
      }
    }
    errors.throwIfAny();
    if (!gold && isUncut(words.values())) {
      source.warn(
          SourceLocation.of(source.name())
              .warning("no word is cut here; is this the list of words, and not the predictions?"));
    }
    return new SegmentationFile(source.name(), words);
  }

  /** Tells whether no word has several morphs, among too many for that to be chance. */
  private static boolean isUncut(Collection<Entry> entries) {
    return entries.size() > 10
        && entries.stream()
            .flatMap(entry -> entry.alternatives().stream())
            .allMatch(one -> one.morphemes().size() < 2);
  }

  /** Wraps a row reader, so that any other separator between the morphs becomes a space. */
  private static UnaryOperator<Table.Row> withSpaces(
      UnaryOperator<Table.Row> unmarked, Table table, TextSource source) {
    Predicate<Table.Row> spells = row -> AnalysisParser.spelt(cells(row)) != null;
    Optional<MorphSeparator> joint =
        MorphSeparator.of(table.sample().stream().map(unmarked).toList(), spells);
    joint.ifPresent(
        found -> source.warn(SourceLocation.of(source.name()).note(found.description())));
    return row -> {
      Table.Row read = unmarked.apply(row);
      return joint
          .filter(found -> !spells.test(read))
          .map(found -> found.asSpace(read))
          .orElse(read);
    };
  }

  private static String cell(Table.Row row, int column) {
    return column < row.cells().size() ? row.cells().get(column) : "";
  }

  /** Aligning and comparing analyses takes the square of their length. */
  private static void checkLengths(Table.Row row) {
    for (String cell : row.cells()) {
      for (String analysis : cell.split(", ", -1)) {
        if (analysis.length() > 4L * Limit.WORD_LENGTH.value()
            || Spaces.split(analysis).stream()
                .anyMatch(piece -> piece.length() > Limit.WORD_LENGTH.value())) {
          throw row.place().error(Limit.WORD_LENGTH.exceeded("the length of this word"));
        }
      }
    }
  }

  /** Drops the marks and the category of a line of SIGMORPHON's. */
  private static Table.Row withoutMarks(Table.Row row) {
    return new Table.Row(
        row.cells().stream().limit(2).map(cell -> cell.replace(" @@", " ")).toList(), row.place());
  }

  private static boolean most(List<Table.Row> rows, Predicate<Table.Row> test) {
    return rows.stream().filter(test).count() * 2 > rows.size();
  }

  /** Returns the word and its analysis, also where an editor has turned the tab into spaces. */
  private static List<String> cells(Table.Row row) {
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (cells.isEmpty()) {
      throw row.place().error("the word and its morphs are missing from the first two columns");
    }
    if (cells.size() > 1) {
      // In a file with commas for tabs, unquoted alternatives look like further columns.
      List<String> joined =
          List.of(cells.get(0), String.join(", ", cells.subList(1, cells.size())));
      return cells.size() > 2 && AnalysisParser.spelt(joined) != null ? joined : cells;
    }
    List<String> fields = Spaces.split(cells.get(0));
    return List.of(fields.get(0), String.join(" ", fields.subList(1, fields.size())));
  }

  private static void add(
      Map<String, Entry> words,
      Entry entry,
      boolean gold,
      TextSource source,
      ErrorCollector errors) {
    Entry earlier = words.putIfAbsent(entry.word(), entry);
    if (earlier == null) {
      return;
    }
    String again = "'" + entry.word() + "' is also on line " + earlier.place().line();
    if (gold || RANKED.matcher(entry.place().excerpt()).find()) {
      if (gold) {
        source.warn(
            entry.place().warning(again + "; it counts once, with the analyses of both lines"));
      }
      List<Segmentation> both =
          Stream.concat(earlier.alternatives().stream(), entry.alternatives().stream())
              .distinct()
              .toList();
      words.put(entry.word(), new Entry(entry.word(), earlier.place(), both, earlier.category()));
    } else if (!earlier.alternatives().equals(entry.alternatives())) {
      errors.add(entry.place(), again + ", with other morphs; keep one of the two");
    }
  }
}
