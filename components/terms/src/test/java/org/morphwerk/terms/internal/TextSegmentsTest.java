package org.morphwerk.terms.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.morphwerk.terms.internal.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.language.LanguagePair;

class TextSegmentsTest {
  private final Samples samples = new Samples();

  @Test
  void aCatalogueHasASegmentForEachPluralForm() {
    TextSource file =
        samples.file(
            "stdin",
            """
            msgid ""
            msgstr "Language: pt_BR\\n"

            #, fuzzy
            msgctxt "menu"
            msgid "a \\"b"
            "c\\""
            msgstr "d\\303\\251" "\\te"
            msgid "file"
            msgid_plural "files"
            msgstr[0] "arquivo"
            msgstr[1] "arquivos"

            #~ msgid "old"
            #~ msgstr "velho"
            """);

    assertThat(read(file))
        .containsExactly("6: a \"bc\" = dé\te", "9[0]: file = arquivo", "9[1]: files = arquivos");
    assertThat(Samples.segments(file, LanguagePair.UNKNOWN).get(0).context()).isEqualTo("menu");
    assertThat(Samples.languages(file)).hasToString("? → pt-BR");
    assertThat(samples.messages()).contains("obsolete entries left out: 1");
  }

  @ParameterizedTest
  @CsvSource({
    "KOI8-R,KOI8-R",
    "UTF-8,UTF-8",
    "CP1251,UTF-8",
    "CHARSET,UTF-8",
    "Shift_JIS,Shift_JIS"
  })
  void theCharsetOfTheHeaderHoldsOutsideComments(String declared, String actual)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("# 2 × 2\n".getBytes(ISO_8859_1));
    bytes.write(
        ("msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset="
                + declared
                + "\\n\"\nmsgid \"map\"\nmsgstr \"карта\"\n")
            .getBytes(actual));

    assertThat(read(samples.file("a.po", bytes.toByteArray()))).containsExactly("5: map = карта");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "msgstr \"b|2:8: error: this string lacks its closing quote",
        "msgstr \"b\"c\"|2:11: error: text follows the string",
        "msgid \"b\"|2: error: msgstr and a string"
      })
  void aBrokenCatalogueNamesTheLine(String line, String message) {
    assertThatThrownBy(() -> read(samples.file("a.po", "msgid \"a\"\n" + line)))
        .hasMessageContaining("a.po:" + message);
  }

  @Test
  void aRowIsNamedByItsLineWhateverItHolds() {
    TextSource file =
        samples.file("a.tsv", "# 1, go\t# 1, los\n\n\"open\tauf\nshut\"\tzu\n\"a \"\"b\"\"\"\tc\n");

    assertThat(read(file))
        .containsExactly(
            "1: # 1, go = # 1, los", "3: \"open = auf", "4: shut\" = zu", "5: a \"b\" = c");
  }

  @Test
  void aSpreadsheetsLineBreakStaysInItsRowButAQuotationJoinsNoRows() {
    TextSource file = samples.file("a.tsv", "\"a\nb\"\tc\nd\t\"e\nf\"\ng\t\"h\ni\"\tj\n");

    assertThat(read(file)).containsExactly("1: a b = c", "3: d = e f", "5: g = \"h", "6: i\" = j");
  }

  @Test
  void aHeaderPicksTheColumnsAndNamesTheLanguages() {
    TextSource file = samples.file("a.tsv", "My manual\nID\tEnglish (US)\tde-AT\n7\twheel\tRad\n");

    assertThat(read(file)).containsExactly("3: wheel = Rad");
    assertThat(Samples.languages(file)).hasToString("en → de-AT");
    assertThat(read(file, new LanguagePair("de", ""))).containsExactly("3: Rad = wheel");
  }

  @Test
  void plainTextIsNoTranslation() {
    assertThatThrownBy(() -> read(samples.file("a.txt", "One, two.\nThree, four.\n")))
        .hasMessageContaining("a.txt:1: error: a tab is expected");
  }
}
