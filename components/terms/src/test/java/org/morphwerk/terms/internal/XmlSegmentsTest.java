package org.morphwerk.terms.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.morphwerk.terms.internal.Samples.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.InputException;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.internal.language.LanguagePair;

class XmlSegmentsTest {
  private static final String MEMORY =
      """
      <tmx><header srclang="EN-us"/><body>
      <tu tuid="a"><tuv xml:lang="de-DE"><seg>Rad</seg></tuv><tuv xml:lang="en-US"><seg>wheel</seg></tuv>
        <tuv xml:lang="pt-PT"><seg>roda</seg></tuv></tu>
      <tu><tuv lang="en_GB"><note>no text</note><seg>brake</seg></tuv>
        <tuv lang="pt-PT"><seg>travão</seg></tuv><tuv lang="pt-BR"><seg>freio</seg></tuv></tu>
      </body></tmx>
      """;

  private final Samples samples = new Samples();

  private static String memory(String source, String target) {
    return "<tmx><body><tu><tuv xml:lang='en'><seg>%s</seg></tuv><tuv xml:lang='de'><seg>%s</seg></tuv></tu></body></tmx>"
        .formatted(source, target);
  }

  @Test
  void xliff1LeavesOutCodesProposalsAndLockedUnits() {
    String text =
        """
        <xliff version="1.2"><file source-language="en" target-language="de_DE"><body>
        <trans-unit id="1"><source><g id="1">B</g>rake<x id="2"/>drum</source>
          <target><bpt id="1">&lt;a title="<sub>Hilfe</sub>"></bpt>B<ept id="1">&lt;/a></ept>remse</target>
          <alt-trans><target>Falsch</target></alt-trans></trans-unit>
        <group translate="no"><trans-unit id="2"><source>ACME</source></trans-unit>
          <trans-unit id="3" translate="yes"><source>wheel</source></trans-unit></group>
        </body></file><file source-language="en"><body>
        <trans-unit id="1"><source>a<ph id="1">br</ph>b</source><target>c</target></trans-unit>
        </body></file></xliff>
        """;

    assertThat(read(samples.file("stdin", text)))
        .containsExactly("1: Brake¤drum = Bremse¤Hilfe", "3: wheel = ", "2:1: a¤b = c");
    assertThat(Samples.languages(samples.file("stdin", text))).hasToString("en → de-DE");
    assertThat(samples.messages()).contains("translate=\"no\": 1");
  }

  @Test
  void xliff1HasASegmentForEachMarkedSentenceLessWhatIsDeletedOrProtected() {
    String text =
        """
        <xliff xmlns:mq="m"><file source-language="en" target-language="de"><body>
        <trans-unit id="u"><source>A. B.</source>
          <seg-source><mrk mtype="seg" mid="7">A.</mrk> <g id="1"><mrk mtype="seg" mid="8">B.</mrk></g></seg-source>
          <target><mrk mtype="seg" mid="7">X<mrk mtype="x-mq-tc" mq:tctype="del">Y</mrk>.</mrk> <mrk mtype="seg" mid="8"><mrk mtype="protected">W</mrk></mrk></target></trans-unit>
        <trans-unit id="v"><source>C <mrk mtype="protected">D</mrk></source>
          <seg-source><mrk mtype="seg" mid="1">C</mrk> <mrk mtype="seg" mid="2">D</mrk></seg-source>
          <target><mrk mtype="seg" mid="1">Z</mrk><mrk mtype="seg" mid="2"/></target></trans-unit>
        </body></file></xliff>
        """;

    assertThat(read(samples.file("a.xlf", text)))
        .containsExactly("u/7: A. = X.", "u/8: B. = W", "v: C ¤ = Z");
  }

  @Test
  void xliff2HasASegmentForEachOfAUnit() {
    String text =
        """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:m="m" srcLang="en" trgLang="fr">
        <file id="f"><unit id="u"><m:matches><m:match><source>no</source></m:match></m:matches>
          <segment id="s"><source>w<pc id="1">he</pc><sc id="2"/>el</source><target>rou<cp hex="65"/></target></segment>
          <ignorable><source> </source></ignorable>
          <segment><source>a<ph id="3"/><![CDATA[<b]]></source></segment></unit>
        <unit id="v"><segment id="s"><source>c</source><target>d</target></segment></unit></file></xliff>
        """;

    assertThat(read(samples.file("a.xlf", text)))
        .containsExactly("u/s: wheel = roue", "u/2: a¤<b = ", "v: c = d");
    assertThatThrownBy(() -> read(samples.file("a.xlf", text), new LanguagePair("", "de")))
        .hasMessageContaining("but en → fr");
  }

  @Test
  void aMultilingualMemoryIsReadInItsFirstPairWithAWarning() {
    assertThat(read(samples.file("a.tmx", MEMORY))).containsExactly("a: wheel = Rad");
    assertThat(samples.messages()).contains("read as en-US → de-DE", "--target-language", "1 of 2");
  }

  @Test
  void eachUnitGivesTheNearestRegion() {
    assertThat(read(samples.file("a.tmx", MEMORY), new LanguagePair("en", "pt-BR")))
        .containsExactly("a: wheel = roda", "2: brake = freio");
    assertThat(samples.messages()).isEmpty();
    assertThatThrownBy(() -> read(samples.file("a.tmx", MEMORY), new LanguagePair("", "fi")))
        .hasMessageContaining("lacks the language fi; it has en-US, de-DE, pt-PT, en-GB, pt-BR");
  }

  @Test
  void aLanguageMayComeLateInAMemory() {
    String french = "<tu><tuv lang='en'><seg>a</seg></tuv><tuv lang='fr'><seg>b</seg></tuv></tu>";
    String text = memory("c", "d").replace("<body>", "<body>" + french.repeat(3_000));

    assertThat(read(samples.file("a.tmx", text), new LanguagePair("", "de")))
        .containsExactly("3001: c = d");
    assertThat(samples.messages()).contains("3000 of 3001");
  }

  @Test
  void aDoctypeIsNeitherFetchedNorExpanded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.dtd"), "this is no DTD");
    String doctype =
        "<!DOCTYPE tmx SYSTEM '%s' [<!ENTITY in 'inner'><!ENTITY out SYSTEM '%1$s'>]>"
            .formatted(other.toUri());

    assertThat(read(samples.file("a.tmx", doctype + memory("a&in;b", "&out;&amp;"))))
        .containsExactly("1: a¤b = ¤&");
    assertThat(samples.messages()).contains("&in; are not expanded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<b>|3:6: error: broken XML",
        "a & b|3:4: error: broken XML",
        "&nbsp;|3:7: error: broken XML: &nbsp; is not declared",
        "<q:b/>|3:7: error: broken XML: the prefix q is not declared",
        "<cp hex='110000'/>|3:19: error: '110000' is not"
      })
  void brokenXmlNamesLineAndColumnAndShowsTheLine(String fault, String message) {
    assertThatThrownBy(() -> read(samples.file("a.tmx", memory("\r\n\r\n" + fault, ""))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.tmx:" + message)
        .hasMessageContaining("3 | " + fault);
  }

  @Test
  void aFileThatIsCutShortOrGoesOnIsRefused() {
    String whole = memory("a", "b");
    for (int length = 0; length < whole.length(); length++) {
      TextSource cut = samples.file("a.tmx", whole.substring(0, length));
      assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> read(samples.file("a.tmx", whole + whole)))
        .hasMessageContaining("broken XML");
    assertThatThrownBy(() -> read(samples.file("a.tmx", memory("<hi>".repeat(200), ""))))
        .hasMessageContaining("nesting-depth");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1257,windows-1257",
    "UTF-16,UTF-16",
    "UTF-8,UTF-16LE",
    "UTF-16,UTF-8",
    "ISO-8859-1,UTF-8"
  })
  void theDeclaredEncodingHoldsUnlessTheBytesShowAnother(String declared, String actual)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(
          ("<?xml version='1.0' encoding='" + declared + "'?>\n" + memory("screw", "skrūve"))
              .getBytes(actual));
    }

    assertThat(read(samples.file("stdin", packed.toByteArray())))
        .containsExactly("1: screw = skrūve");
  }
}
