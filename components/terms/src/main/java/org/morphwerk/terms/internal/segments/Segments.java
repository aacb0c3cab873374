package org.morphwerk.terms.internal.segments;

import org.jspecify.annotations.Nullable;
import org.morphwerk.terms.Segment;
import org.morphwerk.terms.internal.files.BilingualTable;
import org.morphwerk.terms.internal.files.Input;
import org.morphwerk.terms.internal.files.XmlCursor;
import org.morphwerk.terms.internal.language.LanguagePair;

/** The segments of a file, read as they are asked for. */
public interface Segments {
  /** Returns the languages as far as the file or the caller has named them. */
  LanguagePair languages();

  /** Returns the next segment, or null after the last. */
  @Nullable Segment next();

  /**
   * Starts to read a file of any format.
   *
   * @param wanted picks from a multilingual file, and names the languages of one that does not
   */
  static Segments of(Input input, LanguagePair wanted) {
    return switch (input.syntax()) {
      case XML -> of(input.xml(), wanted);
      case PO -> new PoSegments(input.po(), wanted);
      case TABLE, WORKBOOK -> new TableSegments(BilingualTable.ofSegments(input, wanted), wanted);
    };
  }

  /** Starts to read at the root of an XML file. */
  static Segments of(XmlCursor xml, LanguagePair wanted) {
    return switch (xml.name()) {
      case "xliff" -> new XliffSegments(xml, wanted);
      case "tmx" -> new TmxSegments(xml, wanted);
      case "martif", "tbx" ->
          throw xml.place().error("this is a glossary and no translation; give it with --glossary");
      default ->
          throw xml.place()
              .error(
                  "the root element is <" + xml.name() + ">; of XML, XLIFF, TMX and TBX are read");
    };
  }
}
