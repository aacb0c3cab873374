package org.morphwerk.support.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.InputException;
import org.morphwerk.core.SourceLocation;

/**
 * The rows of a file with columns, as editors and spreadsheets save it.
 *
 * <p>Columns are separated by tabs, semicolons or commas, whichever the first rows show; with none
 * of these a row is one cell. Cells may be quoted. They come stripped and in {@link NormalForm}.
 * Blank rows and comments that start with "# " are skipped, and so is a header with any title above
 * it.
 */
public final class Table implements AutoCloseable {
  private static final int SAMPLE = 50;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int TITLE_ROWS = 4;

  private enum Content {
    WORDS,
    PHRASES,
    SENTENCES
  }

  private final Content content;
  private final Lines lines;
  private final Deque<SourceLocation> ahead = new ArrayDeque<>();
  private final Cells splitter;
  private List<String> header = List.of();

  /** A row: its cells, without empty ones at the end, and where it stands. */
  public record Row(List<String> cells, SourceLocation place) {}

  /**
   * Opens a table.
   *
   * @param columnNames in lower case; a row of two or more of these near the top is a header. A
   *     header is known by its names alone, so that a faulty first row is never taken for one.
   */
  public Table(TextSource source, Set<String> columnNames) {
    this(source, columnNames, NormalForm::text);
  }

  /** Opens a table whose cells are spelt in another way than the normal form. */
  public Table(TextSource source, Set<String> columnNames, UnaryOperator<String> spelling) {
    this(source, columnNames, spelling, Content.WORDS);
  }

  /** Opens a table whose cells may all have several words. They keep their spelling. */
  public static Table ofPhrases(TextSource source) {
    return new Table(source, Set.of(), UnaryOperator.identity(), Content.PHRASES);
  }

  /** Opens a table of running text: only tabs separate its cells, and no line is a comment. */
  public static Table ofSentences(TextSource source) {
    return new Table(source, Set.of(), UnaryOperator.identity(), Content.SENTENCES);
  }

  private Table(
      TextSource source, Set<String> columnNames, UnaryOperator<String> spelling, Content content) {
    this.content = content;
    lines = source.lines();
    try {
      fill();
    } catch (InputException e) {
      lines.close();
      throw e;
    }
    splitter = new Cells(content == Content.SENTENCES ? '\t' : findDelimiter(), spelling);
    skipHeader(source, columnNames);
  }

  private void fill() {
    for (int room = SAMPLE_CHARACTERS;
        ahead.size() < SAMPLE && room > 0;
        room -= ahead.getLast().excerpt().length()) {
      SourceLocation line = nextLine();
      if (line == null) {
        return;
      }
      ahead.add(line);
    }
  }

  private @Nullable SourceLocation nextLine() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if ((content == Content.SENTENCES || !line.startsWith("# "))
          && !Spaces.strip(line).isEmpty()) {
        return lines.place();
      }
    }
    return null;
  }

  private char findDelimiter() {
    SourceLocation first = ahead.peek();
    if (first != null && first.excerpt().matches("sep=[;,|\t]")) {
      return ahead.remove().excerpt().charAt(4);
    }
    return Delimiters.guess(
        ahead.stream().map(SourceLocation::excerpt).toList(), content == Content.PHRASES);
  }

  private void skipHeader(TextSource source, Set<String> columnNames) {
    List<SourceLocation> top = ahead.stream().limit(TITLE_ROWS).toList();
    for (int row = 0; row < top.size(); row++) {
      List<String> cells =
          splitter.of(top.get(row).excerpt().toLowerCase(Locale.ROOT).replace('_', ' '));
      List<String> names = cells.size() == 1 ? Spaces.split(cells.get(0)) : cells;
      long known =
          names.stream()
              .flatMap(name -> Spaces.split(name).stream().limit(1))
              .filter(columnNames::contains)
              .distinct()
              .count();
      // Prose has such words too.
      if (known > 1 && (cells.size() > 1 || known == names.size()) && !isAboutItsFirstCell(names)) {
        header = names;
        for (int skipped = 0; skipped <= row; skipped++) {
          SourceLocation line = ahead.remove();
          if (skipped < row && !splitter.of(line.excerpt()).isEmpty()) {
            source.warn(line.note("skipped as a title, since a header follows"));
          }
        }
        return;
      }
    }
  }

  /** Recognises rows such as "words, tab, word s" and "form, forms, plural", which are data. */
  private static boolean isAboutItsFirstCell(List<String> cells) {
    String rest = String.join("", cells.subList(1, cells.size())).replace(" ", "");
    return cells.get(0).equals(rest)
        || (cells.get(1).startsWith(cells.get(0)) && !cells.get(1).contains(" "));
  }

  /** Returns the first column whose name in the header starts with one of these words, or -1. */
  public int column(Set<String> names) {
    return IntStream.range(0, header.size())
        .filter(i -> Spaces.split(header.get(i)).stream().limit(1).anyMatch(names::contains))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the rows that have been looked at and not yet read: enough to detect a format. */
  public List<Row> sample() {
    return ahead.stream()
        .map(line -> new Row(splitter.of(line.excerpt()), line))
        .filter(row -> !row.cells().isEmpty())
        .toList();
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Row next() {
    while (true) {
      SourceLocation line = ahead.isEmpty() ? nextLine() : ahead.remove();
      if (line == null) {
        return null;
      }
      List<String> cells = splitter.of(withBrokenCells(line.excerpt()));
      if (!cells.isEmpty()) {
        return new Row(cells, line);
      }
    }
  }

  /** Joins the lines of a row whose quoted cell has line breaks, with spaces for them. */
  private String withBrokenCells(String line) {
    boolean tabs = splitter.delimiter() == '\t';
    if (splitter.delimiter() == Delimiters.NONE
        || (tabs && content == Content.WORDS)
        || !splitter.hasOpenQuote(line)) {
      return line;
    }
    fill();
    StringBuilder row = new StringBuilder(line);
    int taken = 0;
    for (SourceLocation next : ahead) {
      taken++;
      // Most writers of tabs quote nothing, so two whole rows stay two.
      if (tabs && line.contains("\t") && next.excerpt().contains("\t")) {
        break;
      }
      if (next.excerpt().indexOf('"') >= 0 && !splitter.hasOpenQuote(row + " " + next.excerpt())) {
        List<SourceLocation> rest = ahead.stream().skip(taken).toList();
        ahead.clear();
        ahead.addAll(rest);
        return row + " " + next.excerpt();
      }
      row.append(' ').append(next.excerpt());
    }
    return line;
  }

  @Override
  public void close() {
    lines.close();
  }
}
