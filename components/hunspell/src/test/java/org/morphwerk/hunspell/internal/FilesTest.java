package org.morphwerk.hunspell.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.Models;

class FilesTest {
  private static final String AFFIXES = "SET ISO8859-2;SFX ő Y 1;SFX ő 0 ből .;";
  private static final String WORDS = "1;tűz/ő;";

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-2,'',LF",
    "ISO-8859-2,'',CR",
    "UTF-8,'',CRLF",
    "UTF-8,\uFEFF,LF",
    "UTF-16LE,\uFEFF,CRLF"
  })
  void theFilesMayHaveBeenSavedInAnyEditor(String encoding, String mark, String lineEnd) {
    Function<String, byte[]> saved =
        text ->
            (mark + text.replace(";", " " + lineEnd.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(encoding));

    HunspellModel model =
        Dictionaries.of(
            saved.apply(AFFIXES), saved.apply(WORDS), warning -> fail(warning.toString()));

    assertThat(model.segment("tűzből")).hasToString("[tűz, ből]");
  }

  @Test
  void flagsMayBeBytesThatAreNoUtf8() {
    HunspellModel model =
        Dictionaries.of(
            "SET UTF-8\nSFX \u00E9 Y 1\nSFX \u00E9 0 s .".getBytes(ISO_8859_1),
            "caf\u00C3\u00A9/\u00E9".getBytes(ISO_8859_1),
            warning -> fail(warning.toString()));

    assertThat(model.segment("cafés")).hasToString("[café, s]");
  }

  @Test
  void aBadLineIsNamedAndTheRestIsRead() {
    List<Diagnostic> warnings = new ArrayList<>();

    HunspellModel model =
        Dictionaries.of(
            Dictionaries.lines("AF 1;AF S;SFX Q 0 x .;SFX S Y 5;SFX S 0 s .;SFX S").getBytes(UTF_8),
            Dictionaries.lines("2;cat/1;dog/9").getBytes(UTF_8),
            warnings::add);

    assertThat(warnings)
        .extracting(one -> one.source() + ":" + one.line())
        .containsExactly("x.aff:3", "x.aff:6", "x.dic:3");
    assertThat(model.stems("cats")).containsExactly("cat");
    assertThat(model.stems("dog")).containsExactly("dog");
  }

  @Test
  void whatCannotBeReadIsRefused(@TempDir Path folder) throws IOException {
    String words = Files.writeString(folder.resolve("x.dic"), "1\ncat\n").toString();

    assertThatThrownBy(() -> Models.load(words, Analyzer.class))
        .hasMessageContaining("there is no x.aff");
    assertThatThrownBy(() -> Dictionaries.of("FLAG lang", "a"))
        .hasMessageContaining("x.aff:2")
        .hasMessageContaining("'long'");
    assertThatThrownBy(() -> Dictionaries.of("", "")).hasMessageContaining("has no words");
    Files.writeString(folder.resolve("x.aff"), "\nSET KOI9\n");
    assertThatThrownBy(() -> Models.load(words, Analyzer.class))
        .hasMessageContaining("x.aff:2")
        .hasMessageContaining("unknown encoding");
  }
}
