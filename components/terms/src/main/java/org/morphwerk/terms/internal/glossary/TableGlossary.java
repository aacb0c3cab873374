package org.morphwerk.terms.internal.glossary;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.terms.internal.files.BilingualTable;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.language.LanguagePair;

/** Reads a glossary from a table. Synonyms have rows or columns of their own, or share a cell. */
final class TableGlossary {
  private static final Pattern BARS = Pattern.compile("[|\n]");
  private static final Pattern ANY_SIGN = Pattern.compile("[|;\n]| / ");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w+;");

  private TableGlossary() {}

  static LanguagePair read(InputFile input, LanguagePair wanted, GlossaryBuilder entries) {
    BilingualTable table = BilingualTable.ofTerms(input, wanted);
    List<SourceLocation> orphans = new ArrayList<>();
    for (BilingualTable.Row row = table.next(); row != null; row = table.next()) {
      if (row.sources().isEmpty() && !row.targets().isEmpty()) {
        orphans.add(row.place());
      }
      // If the source term has a semicolon or a slash, so may its translation.
      Pattern between =
          row.sources().stream().anyMatch(term -> term.contains(";") || term.contains("/"))
              ? BARS
              : ANY_SIGN;
      entries.add(
          synonyms(row.sources(), BARS),
          GlossaryBuilder.isDeprecated(row.status())
              ? List.of()
              : synonyms(row.targets(), between));
    }
    if (!orphans.isEmpty()) {
      input
          .text()
          .warn(
              orphans
                  .get(0)
                  .warning(
                      "rows left out, as they have no source term like this one: "
                          + orphans.size()));
    }
    return table.languages();
  }

  private static List<String> synonyms(List<String> cells, Pattern between) {
    return cells.stream()
        .flatMap(cell -> (ENTITY.matcher(cell).find() ? BARS : between).splitAsStream(cell))
        .toList();
  }
}
