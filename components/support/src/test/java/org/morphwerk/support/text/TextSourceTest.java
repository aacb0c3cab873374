package org.morphwerk.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphwerk.core.Diagnostic;
import org.morphwerk.core.support.StreamSource;
import org.morphwerk.support.Limit;

class TextSourceTest {
  private static final String TEXT = "plain\ncafé\nnaïve";

  private final List<Diagnostic> warnings = new ArrayList<>();

  private List<String> lines(StreamSource.Opener bytes, Charset encoding) {
    List<String> all = new ArrayList<>();
    try (Lines lines = new TextSource("f", bytes, encoding, warnings::add).lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        all.add(line);
      }
    }
    return all;
  }

  private List<String> lines(byte[] bytes) {
    return lines(() -> new ByteArrayInputStream(bytes), null);
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static InputStream byteByByte(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void unicodeIsReadWithoutAWarning(Charset encoding, boolean mark) {
    assertThat(lines(((mark ? "\uFEFF" : "") + TEXT).getBytes(encoding)))
        .containsExactly("plain", "café", "naïve");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,l’été hyvää", "windows-1251,карта мира"})
  void aCodePageIsGuessedWithAWarning(Charset encoding, String text) {
    assertThat(lines(("a\r\n" + text).getBytes(encoding))).containsExactly("a", text);
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("f:2: warning")
        .contains(encoding.name());
  }

  @Test
  void aGivenEncodingIsObeyed() {
    Charset turkish = Charset.forName("windows-1254");

    assertThat(lines(() -> new ByteArrayInputStream("ağaç".getBytes(turkish)), turkish))
        .containsExactly("ağaç");
    assertThat(warnings).isEmpty();
  }

  @Test
  void mixedEncodingsAreRefusedAtTheirLine() {
    byte[] bytes = {(byte) 0xc3, (byte) 0xa9, '\n', 'a', '\n', (byte) 0xe9, 't'};

    assertThatThrownBy(() -> lines(bytes))
        .hasMessageStartingWith("f:3: error: the byte 0xE9 is not UTF-8");
  }

  @Test
  void everyMemberOfAGzipFileIsReadFromASlowPipe() throws IOException {
    byte[] bytes = gzip("one\n", "two\n");

    assertThat(lines(() -> byteByByte(bytes), null)).containsExactly("one", "two");
  }

  @Test
  void aTruncatedGzipFileIsRefused() throws IOException {
    byte[] start = Arrays.copyOf(gzip(TEXT), 20);

    assertThatThrownBy(() -> lines(start))
        .hasMessage("f: error: cannot read it: it ends too early");
  }

  @Test
  void aSpreadsheetIsNoText() {
    assertThatThrownBy(() -> lines("PK\3\4 and so on".getBytes(UTF_8)))
        .hasMessageContaining("not a text file");
  }

  @Test
  void anEndlessLineIsRefused() {
    byte[] bytes = ("a\n" + "b".repeat(Limit.LINE_LENGTH.value() + 1)).getBytes(UTF_8);

    assertThatThrownBy(() -> lines(bytes))
        .hasMessageStartingWith("f:2:")
        .hasMessageContaining("line-length");
  }

  @Property(seed = "1", tries = 300)
  void linesAreJavasHoweverTheBytesArrive(@ForAll("texts") String text) {
    byte[] bytes = text.getBytes(UTF_8);

    assertThat(lines(bytes)).isEqualTo(text.lines().toList());
    assertThat(lines(() -> byteByByte(bytes), null)).isEqualTo(text.lines().toList());
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "é", "😀", "\n", "\r", "\r\n")
        .list()
        .ofMaxSize(20)
        .map(parts -> String.join("", parts));
  }

  @Test
  void utf8AfterACodePageIsWarnedOf() {
    lines(new byte[] {(byte) 0xe9, 't', '\n', (byte) 0xc3, (byte) 0xa9});

    assertThat(warnings)
        .hasSize(2)
        .last()
        .asString()
        .startsWith("f:2: warning: this line seems to be UTF-8");
  }

  @Test
  void aNamedCodePageYieldsToWhatIsPlainlyUtf8() {
    Charset polish = Charset.forName("windows-1250");
    Charset russian = Charset.forName("windows-1251");

    assertThat(lines(() -> new ByteArrayInputStream("błąd".getBytes(polish)), polish))
        .containsExactly("błąd");
    // These two bytes are a Greek letter in UTF-8.
    assertThat(lines(() -> new ByteArrayInputStream("Ні".getBytes(russian)), russian))
        .containsExactly("Ні");
    assertThat(warnings).isEmpty();
    assertThat(lines(() -> new ByteArrayInputStream("błąd".getBytes(UTF_8)), polish))
        .containsExactly("błąd");
    assertThat(warnings).singleElement().asString().contains("is UTF-8");
  }
}
