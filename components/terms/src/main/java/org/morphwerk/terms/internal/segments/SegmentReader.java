package org.morphwerk.terms.internal.segments;

import org.jspecify.annotations.Nullable;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.BilingualTable;
import org.morphwerk.terms.internal.files.InputFile;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;

/** The segments of a file, read as they are asked for. */
public interface SegmentReader {
  /** Returns the languages as far as the file or the caller has named them. */
  LanguagePair languages();

  /** Returns the next segment, or null after the last. */
  @Nullable Segment next();

  /**
   * Starts to read a file of any format.
   *
   * @param wanted picks from a multilingual file, and names the languages of one that does not
   */
  static SegmentReader of(InputFile input, LanguagePair wanted) {
    return switch (input.syntax()) {
      case XML -> of(input.xml(), wanted);
      case PO -> new PoSegmentReader(input.po(), wanted);
      case TABLE, WORKBOOK ->
          new TableSegmentReader(BilingualTable.ofSegments(input, wanted), wanted);
    };
  }

  /** Starts to read at the root of an XML file. */
  static SegmentReader of(XmlCursor xml, LanguagePair wanted) {
    return switch (xml.name()) {
      case "xliff" -> new XliffSegmentReader(xml, wanted);
      case "tmx" -> new TmxSegmentReader(xml, wanted);
      case "martif", "tbx" ->
          throw xml.place().error("this is a glossary, not a translation; give it with --glossary");
      default ->
          throw xml.place()
              .error(
                  "the root element is <"
                      + xml.name()
                      + ">; the XML formats that can be read are XLIFF, TMX and TBX");
    };
  }
}
