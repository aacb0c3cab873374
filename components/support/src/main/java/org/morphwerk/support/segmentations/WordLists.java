package org.morphwerk.support.segmentations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Source;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.ErrorCollector;
import org.morphwerk.support.text.Lines;
import org.morphwerk.support.text.Spaces;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;

/** Reads the words to train on, from word lists and from running text. */
public final class WordLists {
  private static final Set<String> WORD_COLUMNS = Set.of("word", "words", "form", "token", "type");
  private static final Set<String> COUNT_COLUMNS =
      Set.of("count", "counts", "freq", "frequency", "n");
  private static final Set<String> COLUMN_NAMES =
      Stream.of(WORD_COLUMNS, COUNT_COLUMNS, Set.of("rank"))
          .flatMap(Set::stream)
          .collect(Collectors.toSet());
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]*([eE][+-]?\\d+)?");
  private static final Pattern EXPONENT =
      Pattern.compile("\\d([.,]\\d{1,15})?[eE]\\+?(0?\\d|1[0-5])");
  private static final Pattern COUNT =
      Pattern.compile("(\\d{1,15}|\\d{1,3}(?:[,.' \\u00A0\\u202F]\\d{3}){1,4})(?:[.,]00?)?");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\u00AD\\u200C\\u200D'’-]*+");

  private WordLists() {}

  /** Where a list has its counts. */
  private enum Layout {
    WORD_ONLY,
    COUNT_FIRST,
    COUNT_LAST,
    RANK_WORD_COUNT,
    UNCLEAR,
    RUNNING_TEXT
  }

  /** Reads some word lists and some running texts. */
  public static WordCounts read(
      List<Source> lists, List<Source> texts, Consumer<Diagnostic> listener) {
    if (lists.size() == 1 && texts.isEmpty() && lists.get(0) instanceof WordCounts parsed) {
      return parsed;
    }
    WordCounts counts = new WordCounts();
    lists.forEach(list -> readList(TextSource.of(list, listener), counts));
    texts.forEach(text -> readText(TextSource.of(text, listener), counts));
    return counts;
  }

  /** Reads a word list, or running text if that is what the file turns out to be. */
  public static void readList(TextSource source, WordCounts counts) {
    ErrorCollector errors = new ErrorCollector();
    try (Table table = new Table(source, COLUMN_NAMES)) {
      int word = table.column(WORD_COLUMNS);
      int count = table.column(COUNT_COLUMNS);
      boolean named = word >= 0 && count >= 0;
      Layout layout = named ? Layout.COUNT_LAST : layout(table.sample());
      if (layout == Layout.UNCLEAR) {
        throw table
            .sample()
            .get(0)
            .place()
            .error(
                "it is not clear which of these columns has the word and which the count; add a"
                    + " header that names them 'word' and 'count'");
      }
      if (layout == Layout.RUNNING_TEXT) {
        source.warn(
            SourceLocation.of(source.name())
                .note("read as running text, since its lines have several words"));
      }
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        switch (layout) {
          case RUNNING_TEXT -> addText(row.place(), counts);
          case WORD_ONLY -> counts.add(String.join(" ", row.cells()), 1, row.place());
          default -> addCounted(named ? chosen(row, word, count) : row, layout, counts, errors);
        }
      }
    }
    errors.throwIfAny();
  }

  private static Table.Row chosen(Table.Row row, int word, int count) {
    List<String> fields = fields(row);
    return new Table.Row(
        IntStream.of(word, count)
            .mapToObj(column -> column < fields.size() ? fields.get(column) : "")
            .toList(),
        row.place());
  }

  /** Reads running text. */
  public static void readText(TextSource source, WordCounts counts) {
    try (Lines lines = source.streamed().wrappedLines()) {
      while (lines.next() != null) {
        addText(lines.place(), counts);
      }
    }
  }

  private static void addText(SourceLocation line, WordCounts counts) {
    forEachWord(line.excerpt(), word -> counts.add(word, 1, line));
  }

  /** Finds in running text what {@link WordCounts#add} is to be given. */
  public static void forEachWord(String text, Consumer<String> action) {
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      // Two hyphens are a dash, and an apostrophe at the end mostly closes a quotation.
      for (String part : word.group().split("--", -1)) {
        int end = part.length();
        while (end > 0
            && !Character.isLetterOrDigit(part.charAt(end - 1))
            && "'’-".indexOf(part.charAt(end - 1)) >= 0) {
          end--;
        }
        action.accept(part.substring(0, end));
      }
    }
  }

  private static List<String> fields(Table.Row row) {
    return row.cells().size() > 1 ? row.cells() : Spaces.split(row.cells().get(0));
  }

  private static Layout layout(List<Table.Row> sample) {
    Map<Layout, Integer> votes = new EnumMap<>(Layout.class);
    for (Table.Row row : sample) {
      List<String> fields = fields(row);
      boolean first = isNumber(fields.get(0));
      boolean last = isNumber(fields.get(fields.size() - 1));
      int words = Spaces.split(String.join(" ", fields)).size();
      Layout vote;
      if (fields.size() == 1 || (words == 2 && !first && !last)) {
        vote = Layout.WORD_ONLY;
      } else if (row.cells().size() > 2
          && words <= fields.size() + 1
          && fields.stream().anyMatch(WordLists::isNumber)) {
        vote =
            first && last && fields.size() == 3 && !isNumber(fields.get(1))
                ? Layout.RANK_WORD_COUNT
                : Layout.UNCLEAR;
      } else if (words > 5 || (!first && !last)) {
        vote = Layout.RUNNING_TEXT;
      } else if (first && last && fields.size() > 2) {
        vote = Layout.RANK_WORD_COUNT;
      } else {
        vote = first ? Layout.COUNT_FIRST : Layout.COUNT_LAST;
      }
      votes.merge(vote, 1, Integer::sum);
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Layout.WORD_ONLY);
  }

  private static boolean isNumber(String field) {
    return count(field) >= 0 || NUMBER.matcher(field).matches();
  }

  private static void addCounted(
      Table.Row row, Layout layout, WordCounts counts, ErrorCollector errors) {
    List<String> fields = fields(row);
    boolean first = layout == Layout.COUNT_FIRST;
    String field = fields.get(first ? 0 : fields.size() - 1);
    long count = count(field);
    int from = layout == Layout.COUNT_LAST ? 0 : 1;
    int to = first ? fields.size() : fields.size() - 1;
    if (count < 0) {
      errors.add(
          row.place(),
          "'%s' is not a count: a whole number is expected %s the word"
              .formatted(field, first ? "before" : "after"));
    } else if (from >= to) {
      errors.add(row.place(), "this line has a count and no word");
    } else {
      counts.add(String.join(" ", fields.subList(from, to)), count, row.place());
    }
  }

  /**
   * Returns a count, also as a spreadsheet writes it (1,234, 12.0 or 1.2E+03), or -1 for anything
   * else.
   */
  private static long count(String field) {
    if (field.isEmpty() || field.charAt(0) > '9') {
      return -1;
    }
    Matcher number = COUNT.matcher(field);
    if (!number.matches()) {
      return EXPONENT.matcher(field).matches()
          ? Math.round(Double.parseDouble(field.replace(',', '.')))
          : -1;
    }
    long count = 0;
    for (int i = 0; i < number.end(1); i++) {
      count = Character.isDigit(field.charAt(i)) ? count * 10 + field.charAt(i) - '0' : count;
    }
    return count;
  }
}
