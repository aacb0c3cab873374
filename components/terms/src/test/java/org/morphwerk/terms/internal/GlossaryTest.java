package org.morphwerk.terms.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.glossary.Glossary;
import org.morphwerk.terms.internal.language.LanguagePair;

class GlossaryTest {
  private final Samples samples = new Samples();

  private static String read(TextSource file, String source, String target) {
    return Glossary.read(file, new LanguagePair(source, target)).entries().stream()
        .map(entry -> entry.source() + "=" + String.join("+", entry.targets()))
        .collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brake drum\tTrommel\tremark\nbrake drum\tBremstrommel\nbrake drum\tTrommel",
        "brake drum,Trommel\nbrake drum,Bremstrommel",
        "brake  drum;\"Trommel; Bremstrommel\"",
        "1\tbrake drum\tTrommel | Bremstrommel",
        "Source term,Note,Target term,Target 2\nbrake drum,round,Trommel,Bremstrommel",
        "Our terms\nID;Deutsch;fr;en-GB;Synonym (de)\n1;Trommel;tambour;brake drum;Bremstrommel",
        "term_de\tsynonyms\tterm_en\nTrommel\tBremstrommel\tbrake drum",
        "Client;ACME\n"
            + "Owner;Al\n"
            + "Draft\n"
            + "2026\n"
            + "English;French;German\n"
            + "brake drum;tambour;Trommel / Bremstrommel",
        "English;German;German (do not use);German (notes)\n"
            + "brake drum;Trommel|Bremstrommel;Topf;rund",
        "en;de;Forbidden\nbrake drum;Trommel|Bremstrommel;no\nbrake drum;Topf;yes",
        "English,German,Term_Info,German,Term_Info\nbrake drum,Trommel|Bremstrommel,,Topf,NonTerm",
        "Key;English (do not edit);German\nk;brake drum;Trommel|Bremstrommel",
        "brake drum;Trommel\nbrake drum (noun);Bremstrommel",
        "Term,Translation,Status\n"
            + "brake drum,Trommel|Bremstrommel,preferred\n"
            + "brake drum,Topf,Forbidden"
      })
  void aTableGivesTheSameInAnyLayout(String text) {
    assertThat(read(samples.file("terms.txt", text), "en", "de"))
        .isEqualTo("brake drum=Trommel+Bremstrommel");
  }

  @ParameterizedTest
  @CsvSource({"source,Quelle", "English,Englisch", "term,Begriff", "no,nein", "target,Ziel"})
  void aFirstRowThatNamesNoTwoSidesIsATerm(String source, String target) {
    assertThat(read(samples.file("a.tsv", source + "\t" + target + "\nit\tes"), "en", "de"))
        .isEqualTo(source + "=" + target + " / it=es");
  }

  @Test
  void aRowAmongOthersAsWideIsNoHeader() {
    assertThat(
            read(
                samples.file("a.tsv", "nut\tMutter\tcars\nsource\tQuelle\ttranslation"),
                "en",
                "de"))
        .isEqualTo("nut=Mutter / source=Quelle");
  }

  @Test
  void theNameOfATableTellsItsDirection() {
    assertThat(read(samples.file("cars.de-en.tsv", "Rad\twheel"), "en", "de"))
        .isEqualTo("wheel=Rad");
    assertThat(read(samples.file("cars.en-fr.tsv", "'=sum\tsomme\n\tseul"), "en", "de"))
        .isEqualTo("=sum=somme");
    assertThat(samples.messages())
        .contains("seems to be en → fr", "cars.en-fr.tsv:2: warning: rows left out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        <martif xml:lang="en"><text><body><termEntry>
        <langSet xml:lang="de-DE"><tig><term>Reifen</term></tig><ntig><termGrp><term>Pneu</term></termGrp></ntig>
          <tig><term>Gummi</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig></langSet>
        <langSet xml:lang="en"><tig><term>ti<hi>re</hi></term></tig></langSet>
        <langSet xml:lang="en"><tig><term>tyre</term><termNote type="normativeAuthorization">supersededTerm</termNote></tig></langSet>
        </termEntry></body></text></martif>
        """,
        """
        <tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="m" style="dct"><text><body><conceptEntry>
        <langSec xml:lang="en"><termSec><term>tire</term></termSec><termSec><term>tyre</term></termSec></langSec>
        <langSec xml:lang="de"><termSec><term>Reifen</term></termSec><termSec><term>Pneu</term></termSec>
          <termSec><term>Gummi</term><min:administrativeStatus>supersededTerm-admn-sts</min:administrativeStatus></termSec></langSec>
        </conceptEntry></body></text></tbx>
        """
      })
  void tbxHasSynonymsOnBothSidesAndDemandsNoDeprecatedTerm(String text) {
    TextSource file = samples.file("a.tbx", text);

    assertThat(read(file, "", "")).isEqualTo("tire=Reifen+Pneu / tyre=Reifen+Pneu");
    assertThat(read(file, "de-CH", "en-US")).startsWith("Reifen=tire").contains("Gummi=tire");
    assertThatThrownBy(() -> read(file, "en", "fi")).hasMessageContaining("lacks the language fi");
  }

  @Test
  void aCatalogueListsSensesInOneTranslation() {
    String text =
        """
        msgid "display (noun)"
        msgstr "1. Anzeige 2. Monitor (Gerät), Bildschirm"
        msgid "third gear"
        msgstr "3. Gang"
        msgid "yes, please"
        msgstr "ja, bitte"
        #, fuzzy
        msgid "wheel"
        msgstr "Rat"
        """;

    assertThat(read(samples.file("de.po", text), "en", "de"))
        .isEqualTo(
            "display=Anzeige+Monitor+Bildschirm / third gear=3. Gang / yes, please=ja, bitte /"
                + " wheel=");
  }

  @Test
  void aWorkbookHasSharedInlineAndComputedStrings() throws IOException {
    byte[] book =
        zip(
            Map.of(
                "xl/_rels/workbook.xml.rels",
                "<R><r Id='a' Target='/xl/a.xml'/><r Id='b' Target='b.xml'/><r Id='s'"
                    + " Type='x/sharedStrings' Target='s.xml'/></R>",
                "xl/workbook.xml",
                "<w xmlns:r='r'><sheet name='Cover' r:id='a'/><sheet name='Terms' r:id='b'/></w>",
                "xl/s.xml",
                "<sst><si><r><t>wh</t></r><r><t>eel</t></r><rPh><t>no</t></rPh></si><si><t>Rad_x000A_Rolle</t></si></sst>",
                "xl/a.xml",
                "<w><row><c><v>2026</v></c></row></w>",
                "xl/b.xml",
                """
                <w><row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c></row>
                <row><c/><c t="inlineStr"><is><t>nut</t></is></c><c t="str"><f>A1</f><v>Mutter</v></c></row></w>
                """));

    assertThat(read(samples.file("a.xlsx", book), "", ""))
        .isEqualTo("wheel=Rad+Rolle / nut=Mutter");
    assertThat(samples.messages()).contains("only Terms is read");
    assertThatThrownBy(() -> read(samples.file("a.xlsx", Arrays.copyOf(book, 200)), "", ""))
        .hasMessageContaining("cannot read the workbook");
    assertThatThrownBy(() -> read(samples.file("a.ods", zip(Map.of("content.xml", ""))), "", ""))
        .hasMessageContaining("not an xlsx workbook");
  }

  @Test
  void theSheetWithAHeaderGoesBeforeACover() throws IOException {
    String row = "<row><c><v>%s</v></c><c><v>%s</v></c></row>";
    byte[] book =
        zip(
            Map.of(
                "xl/_rels/workbook.xml.rels",
                "<R><r Id='a' Target='a.xml'/><r Id='b' Target='b.xml'/><r Id='c'"
                    + " Target='c.xml'/></R>",
                "xl/workbook.xml",
                "<w><sheet name='Cover' id='a'/><sheet name='Terms' id='b'/><sheet name='Old'"
                    + " id='c'/></w>",
                "xl/a.xml",
                "<w>" + row.formatted("Client", "ACME") + "</w>",
                "xl/b.xml",
                "<w>"
                    + row.formatted("Term", "Translation")
                    + row.formatted("nut", "Mutter")
                    + "</w>",
                "xl/c.xml",
                "<w>" + row.formatted("English", "German") + "</w>"));

    assertThat(read(samples.file("a.xlsx", book), "en", "de")).isEqualTo("nut=Mutter");
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
