package org.morphwerk.terms.internal.glossary;

import java.util.List;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.support.text.TextSource;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;
import org.morphwerk.terms.internal.segments.SegmentReader;

/**
 * Source terms, each with the target terms that may translate it.
 *
 * @param records how many concepts, rows or messages the file has
 * @param languages as far as the file names them
 */
public record Glossary(List<Entry> entries, int records, LanguagePair languages) {

  /** A source term and its translations, of which there may be none. */
  public record Entry(String source, List<String> targets) {}

  /**
   * Reads a glossary of any format.
   *
   * @param wanted selects from a multilingual file, and reverses a file that has the other
   *     direction
   */
  public static Glossary read(TextSource source, LanguagePair wanted) {
    GlossaryBuilder entries = new GlossaryBuilder();
    LanguagePair languages;
    try (InputFile input = InputFile.open(source)) {
      languages =
          switch (input.syntax()) {
            case XML -> readXml(input.xml(), wanted, entries);
            case PO -> PoGlossary.read(input, wanted, entries);
            case TABLE, WORKBOOK -> TableGlossary.read(input, wanted, entries);
          };
    }
    Glossary glossary = entries.glossary(languages);
    if (glossary.entries.isEmpty()) {
      throw SourceLocation.of(source.name()).error("this glossary has no terms");
    }
    if (languages.differs(wanted)) {
      source.warn(
          SourceLocation.of(source.name())
              .warning(
                  "this glossary seems to be %s, and the text %s".formatted(languages, wanted)));
    }
    return glossary;
  }

  private static LanguagePair readXml(XmlCursor xml, LanguagePair wanted, GlossaryBuilder entries) {
    if (xml.name().equals("martif") || xml.name().equals("tbx")) {
      return TbxGlossary.read(xml, wanted, entries);
    }
    SegmentReader segments = SegmentReader.of(xml, wanted);
    for (Segment segment = segments.next(); segment != null; segment = segments.next()) {
      entries.add(List.of(segment.source()), List.of(segment.target()));
    }
    return segments.languages();
  }
}
