package org.morphwerk.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static List<List<String>> rows(String text) {
    List<List<String>> rows = new ArrayList<>();
    try (Table table =
        new Table(TextSource.of("f", text, warning -> {}), Set.of("word", "morphs"))) {
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        rows.add(row.cells());
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dogs\tdog s, dogs\ncafé's\tcafé 's\n",
        "dogs;dog s, dogs\r\ncafé's;café 's",
        "dogs,\"dog s, dogs\"\ncafé's,café 's\n,\n",
        "sep=;\n\"dogs\";\"dog s, dogs\";;\n\"café's\";\"café 's\";;\n",
        "My words\n\n"
            + "Word\tMorphs\n"
            + "dogs \t dog s, dogs\u00a0\n\n"
            + "# a comment\n"
            + "cafe\u0301’s\tcafe\u0301 ’s\t\n"
      })
  void everyWayToSaveATableGivesTheSameRows(String text) {
    assertThat(rows(text))
        .containsExactly(List.of("dogs", "dog s, dogs"), List.of("café's", "café 's"));
  }

  @Test
  void aRowThatOnlyLooksLikeAHeaderIsKept() {
    assertThat(rows("word\tword\n")).containsExactly(List.of("word", "word"));
  }

  @Test
  void aQuotationMarkCanBeAWord() {
    assertThat(rows("\"\t\"\na\ta\n")).containsExactly(List.of("\"", "\""), List.of("a", "a"));
  }

  @Test
  void otherCommasPartNoColumns() {
    assertThat(rows("dogs dog s, dogs\n")).containsExactly(List.of("dogs dog s, dogs"));
    assertThat(rows("1,234 the\n")).containsExactly(List.of("1,234 the"));
  }
}
