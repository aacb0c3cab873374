package org.morphwerk.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every reader gives the same result for a file as people really save it, in a Turkish locale. */
class SavedFilesTest {
  private static final Locale USUAL = Locale.getDefault();

  /** Those in which a blank line ends a sentence, or a line's number is part of the result. */
  private static final Set<Sample> BY_LINES =
      Set.of(
          Sample.TEXT,
          Sample.CONLLU,
          Sample.TREEBANK,
          Sample.CHUNKS,
          Sample.TRANSLATION,
          Sample.PO,
          Sample.ATT);

  /** Those whose apostrophes are in words, and no signs of a notation. */
  private static final Set<Sample> PROSE =
      Set.of(
          Sample.TEXT,
          Sample.RUNNING_TEXT,
          Sample.WORDS,
          Sample.COUNTS,
          Sample.GOLD,
          Sample.PREDICTIONS,
          Sample.GLOSSARY,
          Sample.TRANSLATION,
          Sample.CONLLU,
          Sample.CHUNKS,
          Sample.PROFILE);

  /** The tables, with the header that a spreadsheet's user might give them. */
  private static final Map<Sample, String> HEADERS =
      Map.of(
          Sample.GOLD, "Word\tSegmentation",
          Sample.PREDICTIONS, "Word\tMorphs",
          Sample.PAIRS, "Source\tTarget\tTags",
          Sample.USER_DICTIONARY, "Lemma\tProperties",
          Sample.GLOSSARY, "English\tGerman",
          Sample.COUNTS, "Count\tWord");

  @BeforeAll
  static void inTurkish() {
    Locale.setDefault(Locale.forLanguageTag("tr"));
  }

  @AfterAll
  static void asBefore() {
    Locale.setDefault(USUAL);
  }

  private static Map<String, byte[]> variants(Sample sample, String text) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put("a byte-order mark", "\uFEFF" + text);
    texts.put("CRLF", text.replace("\n", "\r\n"));
    texts.put("CR", text.replace('\n', '\r'));
    texts.put("no last newline", text.stripTrailing());
    texts.put(
        "blank lines at the end", text + (text.startsWith("<") ? "\n \n\n" : "\n \n\u00A0\n"));
    texts.put("trailing spaces", text.replace("\n", "  \n"));
    // XML forbids them outside the root, and the message says so.
    texts.put(
        "trailing no-break spaces",
        text.replaceAll(text.startsWith("<") ? "(?<=/tu>|/body>)\n" : "\n", "\u00A0\n"));
    texts.put("decomposed accents", Normalizer.normalize(text, Normalizer.Form.NFD));
    if (!BY_LINES.contains(sample)) {
      texts.put("blank lines", "\n" + text.replace("\n", "\n\n"));
    }
    if (PROSE.contains(sample)) {
      texts.put("curly apostrophes", text.replace('\'', '’'));
    }
    if (HEADERS.containsKey(sample)) {
      String rows = sample == Sample.COUNTS ? text.replace(' ', '\t') : text;
      String table = HEADERS.get(sample) + "\n" + rows;
      texts.put("a header", table);
      texts.put("a header in capitals", HEADERS.get(sample).toUpperCase(Locale.ROOT) + "\n" + rows);
      // The order of a glossary's languages says which is the source.
      if (sample != Sample.GLOSSARY) {
        texts.put("its last column first", table.replaceAll("(.*)\t(.*)", "$2\t$1"));
      }
      texts.put("a title", "My list\n" + table);
      texts.put("commas", table.replace('\t', ','));
      texts.put("semicolons and no header", rows.replace('\t', ';'));
      texts.put("quoted cells", table.replaceAll("[^\t\n]+", "\"$0\"").replace('\t', ','));
    }
    if (sample == Sample.COUNTS) {
      texts.put("counts after words", text.replaceAll("(\\d+) (.*)", "$2 $1"));
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    texts.forEach((name, variant) -> files.put(name, variant.getBytes(UTF_8)));
    for (String name : List.of("x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "windows-1252")) {
      if (Charset.forName(name).newEncoder().canEncode(text)) {
        files.put(name, text.getBytes(Charset.forName(name)));
      }
    }
    files.put("gzip", Bombs.gzip(text, 1));
    return files;
  }

  /**
   * Results keep the spelling and the spaces that were given, and may name the lines of a grammar.
   */
  private static String result(Run run) {
    return "status "
        + run.status()
        + "\n"
        + Normalizer.normalize(run.out(), Normalizer.Form.NFC)
            .replace('’', '\'')
            .replaceAll("\\|SpacesAfter=[^|\\s]*|SpacesAfter=[^|\\s]*\\|", "")
            .replaceAll("SpacesAfter=\\S*", "_")
            .replaceAll("(?<=\\.[a-z]{3,7}:|line )\\d+", "")
            .replaceAll("(?U)\\s+", " ")
            .strip();
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsThatOfTheCleanFile(Sample sample, @TempDir Path temporary) throws IOException {
    boolean accents = Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8);
    Path folder = temporary.resolve(accents ? "mes données" : "my data");
    Sample.copyAllTo(folder);
    Path file = folder.resolve(sample.file);
    Run clean = sample.run(folder);
    assertThat(clean.done() + clean.err()).isNotBlank();

    SoftAssertions all = new SoftAssertions();
    for (Map.Entry<String, byte[]> variant : variants(sample, Files.readString(file)).entrySet()) {
      Files.write(file, variant.getValue());
      Run run = sample.run(folder);
      all.assertThat(result(run))
          .as("%s: %s", variant.getKey(), run.err())
          .isEqualTo(result(clean));
    }
    all.assertAll();
  }
}
