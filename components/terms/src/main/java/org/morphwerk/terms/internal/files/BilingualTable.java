package org.morphwerk.terms.internal.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.SpreadsheetRows;
import org.morphwerk.support.text.Table;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.language.LanguagePair;

/** The rows of a TSV, CSV or xlsx file as a source and a target side, with or without a header. */
public final class BilingualTable {
  private static final int SAMPLE = 50;
  private static final int TITLE_ROWS = 12;
  private static final Pattern YES = Pattern.compile("(?i)y|yes|true|x|1");

  /** A row: the cells of each side that are not empty, and its status if it has one. */
  public record Row(
      List<String> sources, List<String> targets, String status, SourceLocation place) {}

  private interface Cells {
    Table.@Nullable Row next();
  }

  private final Cells cells;
  private final Deque<Table.Row> ahead = new ArrayDeque<>();
  private final ColumnLayout layout;

  private BilingualTable(Cells cells, TextSource file, LanguagePair wanted, boolean segments) {
    this.cells = cells;
    for (Table.Row row = cells.next();
        row != null;
        row = ahead.size() < SAMPLE ? cells.next() : null) {
      ahead.add(row);
    }
    List<Table.Row> sample = List.copyOf(ahead);
    if (segments && !sample.isEmpty() && sample.stream().allMatch(BilingualTable::isOneColumn)) {
      throw sample
          .get(0)
          .place()
          .error(
              "a tab is expected between source and translation, or else an XLIFF, TMX or PO file");
    }
    Optional<ColumnLayout> named = header(sample, file, wanted);
    layout = named.orElseGet(() -> ColumnLayout.plain(sample, wanted, file));
    int used = Math.max(layout.sources().get(0), layout.targets().get(0)) + 1;
    if (segments && named.isEmpty()) {
      sample.stream()
          .filter(row -> row.cells().size() > used && !row.cells().get(used).isEmpty())
          .findFirst()
          .map(
              row ->
                  row.place()
                      .warning(
                          "only two columns are read; a header with 'source' and 'target' picks"
                              + " others"))
          .ifPresent(file::warn);
    }
  }

  private static boolean isOneColumn(Table.Row row) {
    return row.cells().size() < 2 && !row.place().excerpt().endsWith("\t");
  }

  /** Opens a table of terms. */
  public static BilingualTable ofTerms(InputFile input, LanguagePair wanted) {
    return new BilingualTable(cells(input, wanted), input.text(), wanted, false);
  }

  /** Opens a table of sentences. Commas separate its columns only if its name says CSV. */
  public static BilingualTable ofSegments(InputFile input, LanguagePair wanted) {
    if (input.syntax() == InputFile.Syntax.WORKBOOK
        || TextSource.hasExtension(input.name(), "csv")) {
      return new BilingualTable(cells(input, wanted), input.text(), wanted, true);
    }
    return new BilingualTable(Table.ofSentences(input.text())::next, input.text(), wanted, true);
  }

  private static Cells cells(InputFile input, LanguagePair wanted) {
    return input.syntax() == InputFile.Syntax.WORKBOOK
        ? new ArrayDeque<>(
                Workbook.rows(
                    input,
                    rows ->
                        ColumnHeading.mayBeHeader(rows.get(0).cells(), wanted)
                            || rows.stream()
                                .limit(TITLE_ROWS)
                                .anyMatch(
                                    row -> ColumnHeading.isClearlyHeader(row.cells(), wanted))))
            ::poll
        : Table.ofPhrases(input.text())::next;
  }

  /** Removes a header from the buffered rows, with any title above it. */
  private Optional<ColumnLayout> header(
      List<Table.Row> sample, TextSource file, LanguagePair wanted) {
    int widest = 0;
    for (int i = 0; i < Math.min(TITLE_ROWS, sample.size()); i++) {
      List<String> names = sample.get(i).cells();
      int width = (int) names.stream().filter(name -> !name.isEmpty()).count();
      // Below what may be data, "it" and "es" are a term and its translation.
      boolean possible =
          widest < 2 || (width > widest && ColumnHeading.isClearlyHeader(names, wanted));
      Optional<ColumnLayout> named =
          possible ? ColumnLayout.ofHeader(names, wanted, file) : Optional.empty();
      if (named.isPresent()) {
        for (int title = 0; title < i; title++) {
          file.warn(ahead.remove().place().note("skipped as a title, since a header follows"));
        }
        ahead.remove();
        return named;
      }
      widest = width > 0 && names.get(0).endsWith(":") ? widest : Math.max(widest, width);
    }
    return Optional.empty();
  }

  /** Returns the languages that the header or the file's name gives. */
  public LanguagePair languages() {
    return layout.languages();
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Row next() {
    Table.Row row = ahead.isEmpty() ? cells.next() : ahead.remove();
    if (row == null) {
      return null;
    }
    String status = cell(row, layout.roles().lastIndexOf(ColumnHeading.Role.STATUS));
    boolean banned =
        YES.matcher(cell(row, layout.roles().indexOf(ColumnHeading.Role.BAN))).matches();
    return new Row(
        pick(row, layout.sources()),
        pick(row, layout.targets().stream().filter(column -> !isNonTerm(row, column)).toList()),
        banned ? "forbidden" : status,
        row.place());
  }

  private boolean isNonTerm(Table.Row row, int column) {
    return column + 1 < layout.roles().size()
        && layout.roles().get(column + 1) == ColumnHeading.Role.INFO
        && cell(row, column + 1).contains("NonTerm");
  }

  private static String cell(Table.Row row, int column) {
    return String.join("", pick(row, List.of(column)));
  }

  private static List<String> pick(Table.Row row, List<Integer> columns) {
    return columns.stream()
        .filter(column -> column >= 0 && column < row.cells().size())
        .map(column -> SpreadsheetRows.text(row.cells().get(column)))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }
}
