package org.morphwerk.terms.internal.files;

import java.util.HashMap;
import java.util.Map;
import org.morphwerk.support.text.Spaces;

/**
 * Reads text with the inline elements of XLIFF, TMX and TBX. The two ends of a pair of codes leave
 * nothing, so that they do not split a word; a code that stands alone leaves a placeholder.
 */
public final class InlineText {
  /** Stands for an inline element, and separates the words beside it. */
  public static final char PLACEHOLDER = '\uFFFC';

  private final XmlCursor xml;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder subflows = new StringBuilder();

  private final Map<String, String> segments;

  /** Whether this is a source text, from which the parts not to be translated are left out. */
  private final boolean source;

  private InlineText(XmlCursor xml, Map<String, String> segments, boolean source) {
    this.source = source;
    this.xml = xml;
    this.segments = segments;
  }

  /** Returns the text of the element. Texts within its codes, such as a tooltip, come last. */
  public static String read(XmlCursor xml) {
    return read(xml, new HashMap<>());
  }

  /** Does the same, and puts each segment that XLIFF 1.2 marks in it into a map, by its id. */
  public static String read(XmlCursor xml, Map<String, String> segments) {
    return read(xml, segments, xml.name().endsWith("source"));
  }

  private static String read(XmlCursor xml, Map<String, String> segments, boolean source) {
    InlineText inline = new InlineText(xml, segments, source);
    xml.content(inline.text, inline::element);
    return Spaces.strip(inline.text.append(inline.subflows).toString());
  }

  private void element() {
    switch (xml.name()) {
      case "bpt", "ept", "it" -> code();
      case "ph", "x", "ut" -> {
        text.append(PLACEHOLDER);
        code();
      }
      case "cp" -> text.appendCodePoint(codePoint());
      case "mrk" -> marked(xml.attribute("mtype"));
      default -> {}
    }
  }

  private void marked(String type) {
    if (type.equals("x-sdl-deleted") || xml.attribute("tctype").equals("del")) {
      xml.skip();
    } else if (source && (type.equals("protected") || xml.attribute("translate").equals("no"))) {
      text.append(PLACEHOLDER);
      xml.skip();
    } else if (type.equals("seg")) {
      String id = xml.attribute("mid");
      String segment = read(xml, new HashMap<>(), source);
      segments.merge(id, segment, (first, second) -> first + " " + second);
      boolean tight = !text.isEmpty() && !Spaces.isSpace(text.charAt(text.length() - 1));
      text.append(tight ? " " : "").append(segment);
    }
  }

  private void code() {
    for (int own = xml.depth(); xml.nextChild(own); ) {
      if (xml.name().equals("sub")) {
        subflows.append(PLACEHOLDER).append(read(xml));
      }
    }
  }

  private int codePoint() {
    String hex = xml.attribute("hex");
    if (!hex.matches("0*(10|\\p{XDigit})?\\p{XDigit}{1,4}")) {
      throw xml.place().error("'" + hex + "' is not the hexadecimal number of a character");
    }
    return Integer.parseInt(hex, 16);
  }
}
